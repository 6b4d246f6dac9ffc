import Module from 'node:module';
import { addHook } from 'pirates';
import { EXTENSIONS, compileForNode, isProjectFile } from './node-files.ts';
import { load, resolve } from './node-hooks.ts';

process.setSourceMapsEnabled(true);

if (Module.registerHooks) {
  Module.registerHooks({ resolve, load: load as Module.LoadHookSync });
} else {
  // Before Node 22.15 the hooks see only `import`, and run in a thread of their own.
  Module.register('./node-hooks.mjs', import.meta.url);
  addHook(compileForNode, {
    exts: EXTENSIONS,
    matcher: isProjectFile,
  });
}
