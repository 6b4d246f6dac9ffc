import { usageOf } from '@cachedprop/core';
import type { ModuleConfig } from '@swc/core';
import { parse } from '../rewrite.ts';
import { findUp } from '../swcrc.ts';
import { compileCorrected } from './commonjs/compile-corrected.ts';
import type { Correction } from './commonjs/compiled.ts';
import { importsByRequire } from './commonjs/dynamic-import.ts';
import { importsInOrder } from './commonjs/import-order.ts';
import { plainExports } from './commonjs/plain-exports.ts';
import { compile, settingsFor, type Settings } from './project.ts';
import { readSource } from './source-text.ts';
import { Tsconfigs } from './tsconfig.ts';

export interface NodeFile {
  format: 'module' | 'commonjs';
  code: string;
}

/** The annotation lets a lexer find the names that an `import` of the file can use. */
const COMMONJS = { type: 'commonjs', ignoreDynamic: true, exportInteropAnnotation: true } as const;

export const tsconfigs: Tsconfigs = new Tsconfigs();

export function isProjectFile(filename: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(filename) && !/[\\/]node_modules[\\/]/.test(filename);
}

const isJavaScript = (filename: string): boolean => /\.[cm]?js$/.test(filename);

/** The format that a file's extension or package gives it. Without one, Node goes by the syntax. */
export function declaredFormat(filename: string): NodeFile['format'] | undefined {
  const marker = /\.([cm])[jt]s$/.exec(filename)?.[1];
  if (marker) return marker === 'm' ? 'module' : 'commonjs';
  const manifest = findUp('package.json', filename);
  const type: unknown = manifest && JSON.parse(readSource(manifest)).type;
  if (type === 'module' || type === 'commonjs') return type;
  // tsc compiles TypeScript with no `type` to CommonJS.
  return isJavaScript(filename) ? undefined : 'commonjs';
}

/** What makes SWC's CommonJS behave as tsc's does. */
function correctionsFor(filename: string, { swcrc, commonjs }: Settings): Correction[] {
  const keepsImport =
    isJavaScript(filename) || /^node/i.test(tsconfigs.optionsFor(filename).module ?? '');
  const interop = !commonjs.noInterop && commonjs.importInterop !== 'none';
  return [
    // A project with a `.swcrc` is built by SWC, and should run as its build does.
    ...(swcrc === undefined ? [plainExports, importsInOrder] : []),
    ...(keepsImport ? [] : [importsByRequire(interop)]),
  ];
}

function compileAnew(source: string, filename: string): NodeFile {
  const format =
    declaredFormat(filename) ??
    (parse({ source, filename }).program.type === 'Module' ? 'module' : 'commonjs');
  const settings = settingsFor(filename, tsconfigs);
  const isModule = format === 'module';
  // `nodenext` is ESM in which `import name = require()` works.
  const module: ModuleConfig = isModule
    ? { type: 'nodenext' }
    : { ...settings.commonjs, ...COMMONJS };
  const host = { isModule: isModule || ('unknown' as const), module };
  if (isModule) return { format, code: compile(source, settings, host) };
  return {
    format,
    code: compileCorrected(source, settings, host, correctionsFor(filename, settings)),
  };
}

/** CommonJS that is imported is compiled for its names, and then asked for again to be run. */
const ahead = new Map<string, { source: string; file: NodeFile }>();

/** It gives `undefined` for a file that Node runs as it is, such as JavaScript with no decorator of ours. */
export function compileForNode(filename: string, keep = false): NodeFile | undefined {
  if (!isProjectFile(filename)) return undefined;
  const source = readSource(filename);
  // Compiled calls would only make a bundle smaller, and here there is none.
  if (isJavaScript(filename) && usageOf({ source, filename }, []) !== 'decorators')
    return undefined;
  const known = ahead.get(filename);
  const file = known?.source === source ? known.file : compileAnew(source, filename);
  if (keep && file.format === 'commonjs') ahead.set(filename, { source, file });
  else ahead.delete(filename);
  return file;
}
