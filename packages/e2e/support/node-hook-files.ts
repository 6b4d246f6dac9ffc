import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from './shell.ts';

/** A project without `"type"` that mixes module systems. */
const MIXED: Record<string, string> = {
  'mixed/package.json': '{}',
  'mixed/config.json': '"the file"',
  'mixed/config/index.ts': `export default 'the folder';`,
  'mixed/a#b.ts': 'export const odd: number = 1;',
  'mixed/model.ts': `import { cached } from 'cachedprop';
    import { odd } from './a#b';
    export const config = require('./config');
    export class Model { @cached get #one() { return odd; } one() { return this.#one; } }`,
  'mixed/script.js': `const { cached } = require('cachedprop');
    exports.text = \`
import nothing\`;
    exports.Script = class { @cached get #two() { return 2; } two() { return this.#two; } };
    return;`,
  'mixed/detected.js': `import { cached } from 'cachedprop';
    export class Detected { @cached get #url() { return import.meta.url; } url() { return this.#url; } }`,
  'mixed/barrel.ts': `export * from './model'; export * from 'plain'; export default 'the default';`,
  'mixed/plain.js': `exports.cache = typeof require.cache; exports.Model = require('./model').Model;`,
  'mixed/node_modules/plain/index.js': `exports.packaged = typeof require.cache;
    exports.load = (file) => require(file);`,
  'mixed/node_modules/outer/index.js': `module.exports = require('./inner');`,
  'mixed/node_modules/outer/inner.js': `exports.cache = typeof require.cache;`,
  'mixed/env.ts': 'export const step = process.env.STEP, other = 1;',
  'mixed/esm.mts': `export const esm: string = 'esm';`,
  'mixed/main.mts': `import assert from 'node:assert';
    import { packaged } from 'plain';
    import { cache } from 'outer';
    import * as barrel from './barrel.js';
    import * as plain from './plain.js';
    import path = require('node:path');
    import { Model, config } from './model.js';
    import { Script } from './script.js';
    import { Detected } from './detected.js';
    assert.deepEqual([new Model().one(), config, new Script().two()], [1, 'the file', 2]);
    assert.match(new Detected().url(), /detected/);
    assert.deepEqual([barrel.Model, barrel.packaged, path.extname('a.b')], [Model, 'object', '.b']);
    assert.deepEqual([plain.Model, plain.cache, packaged, cache], [Model, 'object', 'object', 'object']);
    assert.notEqual(await import('./esm.mjs?again'), await import('./esm.mjs'));
    console.log('ok');`,
  'mixed/main.ts': `import assert from 'node:assert';
    import { Model, config } from './model';
    assert.deepEqual([new Model().one(), config, require.main === module], [1, 'the file', true]);
    assert.equal(require(__dirname + '/model').Model, Model);
    assert.equal(require('plain').load(__dirname + '/model').Model, Model);
    assert.equal(require.cache[require.resolve('./model')].exports.Model, Model);
    assert.equal(require('./esm.mjs').esm, 'esm');
    assert.throws(() => require('./absent'), { code: 'MODULE_NOT_FOUND' });
    require('node:fs').writeFileSync(__dirname + '/absent.ts', 'export const late: number = 1;');
    assert.equal(require('./absent').late, 1);
    require('node:fs').rmSync(__dirname + '/absent.ts');
    process.env.STEP = 'set';
    import * as env from './env';
    assert.deepEqual([env.step, Object.assign(env, { step: 'replaced' }).step], ['set', 'replaced']);
    Promise.all([import('./barrel'), import('./config.json')]).then(([imported, json]) => {
      assert.equal(json.default, 'the file');
      assert.deepEqual([imported.Model, imported.default], [Model, 'the default']);
      console.log('ok');
    });`,
};

/** Each name that could mean several files. The right one exports `'right'`. */
const RESOLVED = [
  './config',
  './stale.js',
  './stale',
  './script.cjs',
  './folder',
  './folder/',
  './é b',
  './c#/config',
  '@app/c#/config',
  '@app/config',
  '@second/config',
  'src/config',
  '#internal',
  'redis',
  'firebase',
  'linked/src/config',
];

function resolving(type: string, folder: string): Record<string, string> {
  const right = `export const which: string = 'right';`;
  const wrong = `throw new Error('the wrong file');`;
  const files = {
    'package.json': JSON.stringify({ type, imports: { '#internal': './src/config.js' } }),
    // A solution file, whose settings are a reference and an `extends` away.
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "extends": "./base.json", "include": ["src"] }',
    'base.json': `{ // with a comment
      "compilerOptions": { "baseUrl": ".", "paths": {
        "@app/*": ["src/*"], "@second/*": ["absent/*", "src/*"], "firebase": ["types/firebase.d.ts"],
      } } }`,
    'src/config.ts': `export const which: string = 'right', folder = '${folder}';`,
    'src/config.json': '{}',
    'src/config/index.js': wrong,
    'src/stale.ts': right,
    'src/stale.js': wrong,
    'src/script.cts': right,
    'src/folder/index.ts': right,
    'src/é b.ts': right,
    'src/c#/config.ts': `export { which } from '@app/config';`,
    'types/firebase.d.ts': 'export declare const which: string;',
    'redis.js': wrong,
    'events.ts': wrong,
    'firebase.json': '{}',
    'node_modules/redis/index.js': `exports.which = 'right';`,
    'node_modules/firebase/index.js': `exports.which = 'right';`,
    'linked/src/config.ts': right,
    'src/main.ts': `import assert from 'node:assert';
      import { folder } from '@app/config';
      assert.equal(folder, '${folder}');
      import { EventEmitter } from 'events';
      ${RESOLVED.map((name, index) => `import { which as w${index} } from '${name}'; assert.equal(w${index}, 'right', '${name}');`).join('\n')}
      console.log(EventEmitter && 'ok');`,
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

/** Each folder's package type. A URL would end at the `#`, and so name the other's tsconfig. */
const RESOLVING = { module: 'module', commonjs: 'commonjs', 'module#2': 'commonjs' };

/** Writes the projects that try the Node hook. */
export function writeHookProjects(folder: string): void {
  writeFiles(folder, MIXED);
  for (const [name, type] of Object.entries(RESOLVING)) {
    writeFiles(folder, resolving(type, name));
    symlinkSync('../linked', path.join(folder, name, 'node_modules/linked'));
  }
}

/** Their entries. Each prints `ok`. */
export const HOOK_ENTRIES: string[] = [
  'mixed/main.ts',
  'mixed/main.mts',
  ...Object.keys(RESOLVING).map((name) => `${name}/src/main.ts`),
];
