import type { JscConfig } from '@swc/core';
import { swc } from './compiler.ts';

type Looseness = Pick<JscConfig, 'loose' | 'assumptions'>;

/** What `loose` stands for. It overrules any assumption, so to drop one we must name the rest. */
const LOOSE = `arrayLikeIsIterable constantReexports constantSuper enumerableModuleMeta
  ignoreFunctionLength ignoreFunctionName ignoreToPrimitiveHint iterableIsArray
  mutableTemplateObject noClassCalls noDocumentAll noIncompleteNsImportDetection noNewArrows
  objectRestNoSymbols privateFieldsAsProperties pureGetters setClassMethods setComputedProperties
  setPublicClassFields setSpreadProperties skipForOfIteratorClosing superIsCallableConstructor`;

let isBroken: boolean | undefined;

/** SWC 1.15.0 makes a private field a property, and still lowers `#x in` for a `WeakMap`. */
function breaksPrivateIn(): boolean {
  return (isBroken ??= swc()
    .transformSync('class A { #x; m() { return #x in this; } }', {
      swcrc: false,
      jsc: { target: 'es2020', loose: true },
    })
    .code.includes('.has('));
}

/** The settings to use in place of the user's, if our code would not run under theirs. */
export function mendLoose({ loose, assumptions }: Looseness): Looseness | undefined {
  const assumed = loose
    ? Object.fromEntries(LOOSE.split(/\s+/).map((name) => [name, true]))
    : assumptions;
  return assumed?.privateFieldsAsProperties && breaksPrivateIn()
    ? { loose: false, assumptions: { ...assumed, privateFieldsAsProperties: false } }
    : undefined;
}
