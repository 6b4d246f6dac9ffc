/** A project without `"type"` that mixes module systems. Each entry prints `ok`. */
export const MIXED_PROJECT: Record<string, string> = {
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
  'mixed/main.mts': `import assert from 'node:assert';
    import { Model, config } from './model.js';
    import { Script } from './script.js';
    import { Detected } from './detected.js';
    assert.deepEqual([new Model().one(), config, new Script().two()], [1, 'the file', 2]);
    assert.match(new Detected().url(), /detected/);
    console.log('ok');`,
  'mixed/main.ts': `import assert from 'node:assert';
    import { Model, config } from './model';
    assert.deepEqual([new Model().one(), config, require.main === module], [1, 'the file', true]);
    import('./model').then((imported) => console.log(imported.Model === Model && 'ok'));`,
};
