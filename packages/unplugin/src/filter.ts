import { createRequire } from 'node:module';
import type * as Utils from 'unplugin-utils';
import type { Settings } from './options.ts';

type Test = (id: string) => boolean;

function testFor(pattern: string | RegExp): Test {
  if (typeof pattern !== 'string') return (id) => id.search(pattern) >= 0;
  // Loaded only for a glob, since it takes as long as compiling ten files.
  const { createFilter } = createRequire(import.meta.url)('unplugin-utils') as typeof Utils;
  return createFilter(pattern);
}

/** `include` and `exclude`, for a host that cannot be left to apply them. */
export function idFilter({ include, exclude }: Settings): Test {
  const [included, excluded] = [include.map(testFor), exclude.map(testFor)];
  return (id) => {
    const path = id.replaceAll('\\', '/');
    // No glob matches a null byte.
    const spelled = path.replaceAll('\0', 'virtual:');
    const matches = (test: Test): boolean => test(path) || test(spelled);
    return !excluded.some(matches) && (!included.length || included.some(matches));
  };
}
