import Module from 'node:module';
import { addHook } from 'pirates';
import {
  EXTENSIONS,
  compileForNode,
  formatOf,
  isProjectFile,
  needsCompiling,
} from './node-files.ts';
import { load, resolve } from './node-hooks.ts';

process.setSourceMapsEnabled(true);

if (Module.registerHooks) {
  Module.registerHooks({ resolve, load: load as Module.LoadHookSync });
} else {
  // Before Node 22.15 the hooks see only `import`, and run in a thread of their own.
  Module.register('./node-hooks.mjs', import.meta.url);
  const compile = (source: string, filename: string): string =>
    needsCompiling(source, filename)
      ? compileForNode(source, filename, formatOf(filename, source))
      : source;
  addHook(compile, { exts: EXTENSIONS, matcher: isProjectFile });
}
