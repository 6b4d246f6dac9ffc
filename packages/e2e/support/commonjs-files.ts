/** A file that only notes that it has run. */
const noting = (name: string): string =>
  `console.log('${name} sees', process.env.STEP); export const ${name} = 1; export default 2;`;

/** What `import()` is tried on. */
const IMPORTED: Record<string, string> = {
  'data.json': '{ "a": 1 }',
  'assigned.ts': 'export = { a: 1 };',
  'callable.ts': 'export = Object.assign(function () {}, { a: 1 });',
  'marked.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 1;`,
  'computed.js': `for (const name of ['a']) exports[name] = 1;`,
  'nothing.js': 'module.exports = null;',
  'typed.ts': 'export const a = 1; export default 2;',
  'c#/index.ts': 'export const a = 1;',
  'c#/d.ts': 'export const a = 2;',
  'c.ts': 'export const a = 3;',
  'why?/d.ts': 'export const a = 4;',
  '100%/d.ts': 'export const a = 5;',
  'throws.ts': `console.log('ran'); throw Object.assign(new Error(), { code: 'MINE' });`,
};

/** A CommonJS project. Its `main.ts` prints what it sees, for comparing with tsc's build of it. */
export const COMMONJS_FILES: Record<string, string> = {
  ...IMPORTED,
  ...Object.fromEntries(
    ['bare', 'named', 'first', 'all', 'star', 'again', 'required', 'space', 'last'].map((name) => [
      `${name}.ts`,
      noting(name),
    ]),
  ),
  'node_modules/dual/package.json': '{ "exports": { "import": "./a.mjs", "require": "./a.js" } }',
  'node_modules/dual/a.js': `exports.a = 'required';`,
  'node_modules/dual/a.mjs': `export const a = 'imported';`,
  'node_modules/marked/index.js': IMPORTED['marked.js']!,

  'order.ts': `const step = (name: string) => void (process.env.STEP = name)
    step('1'); import './bare'
    import type { all as Type } from './all'
    step('é😀')
    // A comment.
    import { named } from './named'; import first from './first'
    if (named) { step('3') }
    import * as all from './all'
    export class Between { static a = step('4') }
    export * from './star'
    export namespace Early { export const a = 1 }
    enum Kind { A }
    @((_: any, __: any) => step('5')) class Decorated { accessor a = Kind.A }
    export { again } from './again'
    step('6')
    import required = require('./required')
    export * as space from './space'
    console.log(named, first, all.all, required.required)
    export const place = new Error().stack!.split('\\n')[1]
    step('7')
    import './last'`,
  'export-first.ts': `export = { named }; process.env.STEP = '8'; import { named } from './named';`,

  'exports.ts': `import { early } from './circle';
    export function hoisted() { return 'real'; }
    export const constant = 1, { part, list: [item] } = { part: 2, list: [3] };
    export let count = 0, late: number;
    export const bump = () => ++count;
    late = 4;
    for (late of [5]);
    export enum Color { Red }
    export namespace Space { export const a = 6; }
    const replaced = (_: any, __: any): any => class { static a = 7; };
    @replaced export class Decorated {}
    export default class { static a = 8; }
    export { constant as 'a-b', early };`,
  'circle.ts': `import { constant, hoisted } from './exports'; export const early = [constant, hoisted()];`,
  'lone.ts': `export function lone() { return 'real'; }`,
  'own-getter.ts': `let hidden = 1; export {};
    Object.defineProperty(exports, 'a', { enumerable: true, get: function () { return hidden; }, set(a) { hidden = a * 2; } });`,

  'main.ts': `import { mock } from 'node:test';
    import * as order from './order';
    import * as exported from './exports';
    import * as lone from './lone';
    import { a } from './c#/d';
    const show = (name: string, value: unknown) => console.log(name, JSON.stringify(value));
    const sorted = (object: object) => Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1));

    show('order', [Object.keys(order).sort(), order.space.space, require('./export-first'), a]);
    show('place', /order\\.ts:\\d+:\\d+/.exec(order.place)![0]);
    exported.bump();
    show('exports', [sorted(exported), (exported.Decorated as any).a, exported.default.a]);
    mock.method(exported, 'hoisted', () => 'mocked');
    mock.method(lone, 'lone', () => 'mocked');
    Object.assign(exported, { constant: 10, count: 20 });
    show('replaced', [exported.hoisted(), lone.lone(), exported.constant, exported.bump()]);
    show('marked', require('./lone').__esModule);
    try { require('./c#e'); } catch (error: any) { show('no fragment', error.code); }
    show('own getter', Object.assign(require('./own-getter'), { a: 2 }));

    (async () => {
      show('json', await import /* a comment */ ('./data.json'));
      for (const name of [
        ...${JSON.stringify(Object.keys(IMPORTED).map((file) => `./${file.replace(/(\/index)?\.ts$/, '')}`))},
        './c#/d.js', __dirname + '/c#/d', __dirname + '/why?/d', './absent', 'absent', 'dual', 'marked',
      ]) {
        const seen = (all: any) => [typeof all, all?.a, all?.default, sorted(all ?? {})];
        show(name.replace(__dirname, ''), await import(name).then(seen, (error) => error.code));
      }
      show('same', [(await import('./lone')) === lone, typeof (await import('node:path')).join]);
      const pending = import('./' + 'late');
      console.log('the caller goes on');
      await pending;
    })();`,
  'late.ts': noting('late'),
};

/** A bundler's CommonJS. Its map leads to two sources, and has nothing for the exports. */
export const MAPPED_BUNDLE: Record<string, string> = {
  'bundle/first.js': 'globalThis.first = 1;',
  'bundle/index.js': `require('./first.js'); require('cachedprop'); // For @cached.
const seen = [globalThis.first,
  new Error().stack.split('\\n')[1]];
Object.defineProperty(exports, 'seen', {
  enumerable: true,
  get: function () { return seen; },
});
//# sourceMappingURL=index.js.map`,
  'bundle/index.js.map': JSON.stringify({
    version: 3,
    sources: ['one.ts', 'two.ts'],
    names: [],
    mappings: 'AASA;ACTA;AAIA',
  }),
};
