import Module from 'node:module';
import { IMPORT_KEY } from './commonjs/dynamic-import.ts';
import { importByRequire } from './import-by-require.ts';
import { load, resolve } from './node-hooks.ts';
import { hookRequire } from './require-hooks.ts';

process.setSourceMapsEnabled(true);

Reflect.set(globalThis, Symbol.for(IMPORT_KEY), importByRequire);
hookRequire();
if (Module.registerHooks) Module.registerHooks({ resolve, load: load as Module.LoadHookSync });
// Before Node 22.15 the hooks run in a thread of their own.
else Module.register('./node-hooks.mjs', import.meta.url);
