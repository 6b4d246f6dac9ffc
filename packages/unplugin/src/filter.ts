import { createRequire } from 'node:module';
import { withoutQuery } from '@cachedprop/core';
import type * as Utils from 'unplugin-utils';
import { COMPONENT, NOT_CODE, SCRIPT, VIRTUAL, VIRTUAL_WITHOUT_EXTENSION } from './ids.ts';
import type { Settings } from './options.ts';

type Test = (id: string) => boolean;

function testFor(pattern: string | RegExp): Test {
  if (typeof pattern !== 'string') return (id) => id.search(pattern) >= 0;
  // Loaded only for a glob, since it takes as long as compiling ten files.
  const { createFilter } = createRequire(import.meta.url)('unplugin-utils') as typeof Utils;
  return createFilter(pattern);
}

const COMPILABLE = [SCRIPT, COMPONENT, VIRTUAL_WITHOUT_EXTENSION];

/** Whether a pattern asks for this kind of file, as `*.es6` does and `src/**` does not. */
function singlesOut(test: Test, path: string): boolean {
  return VIRTUAL.test(path) || !test(path.replace(/(\.\w+)?$/, '.other'));
}

/** Which modules to compile. A host's own filter would match `include` against the query too. */
export function idFilter({ include, exclude }: Settings): Test {
  const [included, excluded] = [include.map(testFor), exclude.map(testFor)];
  return (given) => {
    if (NOT_CODE.test(given)) return false;
    const id = given.replaceAll('\\', '/');
    const path = withoutQuery(id);
    // No glob matches a null byte. The whole id is for a pattern that names a query.
    const spellings = [...new Set([path, path.replaceAll('\0', 'virtual:'), id])];
    if (excluded.some((test) => spellings.some(test))) return false;
    const compilable = COMPILABLE.some((kind) => kind.test(id));
    if (!included.length) return compilable;
    return included.some((test) => spellings.some(test) && (compilable || singlesOut(test, path)));
  };
}

/** Whether no plugin of a build comes after ours. */
export function isLastOf(plugins: readonly { name: string }[] | undefined): boolean {
  return plugins?.at(-1)?.name === 'cachedprop';
}
