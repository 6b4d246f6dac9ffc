// One suite, which must pass under `babel-jest` and under our transformer.
import { expect, test } from 'vitest';
import { MAPPED_BUNDLE } from '../support/commonjs-files.ts';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const SUITE = {
  'suite/api.ts': `import { cached } from 'cachedprop'
    export function load() { return 'real' }
    export const arrow = () => 'real', limit = 1
    export class Client { @cached get name() { return 'real' } }
    export let count = 0
    export let swapped = () => 'real'
    export const bump = () => { swapped = () => 'swapped'; return ++count }
    export default function () { return 'real' }`,
  'suite/lone.ts': `export const lone = () => 'real'`,
  'suite/user.ts': `import byDefault, { Client, arrow, limit, load, swapped } from './api'
    import { lone } from './lone'
    export const all = () => [load(), arrow(), byDefault(), lone(), swapped(), new Client().name, limit]`,
  'suite/a.ts': `import { early } from './b'; export const a = 1; export const seen = early`,
  'suite/b.ts': `import { a } from './a'; export const early = [a]`,

  'suite/spies.test.ts': `import * as api from './api'
    import * as one from './lone'
    import { all } from './user'
    import { seen } from './a'
    test('each kind of export is replaced and restored', () => {
      for (const name of ['load', 'arrow', 'default', 'swapped']) jest.spyOn(api, name).mockReturnValue('spy')
      jest.spyOn(one, 'lone').mockReturnValue('spy')
      jest.spyOn(api, 'Client').mockImplementation(() => ({ name: 'spy' }))
      jest.replaceProperty(api, 'limit', 2)
      expect(all()).toEqual([...Array(6).fill('spy'), 2])
      jest.restoreAllMocks()
      expect(all()).toEqual([...Array(6).fill('real'), 1])
    })
    test('an export can be assigned', () => {
      Object.assign(api, { limit: 3 })
      expect(all().at(-1)).toBe(3)
    })
    test('a variable stays live', () => expect([api.bump(), api.count, api.swapped()]).toEqual([1, 1, 'swapped']))
    test('a circular import reads undefined', () => expect(seen).toEqual([undefined]))`,

  'suite/factories.test.ts': `import { values } from './values'
    import { lone } from './lone'
    import * as api from './api'
    const order: string[] = []
    const text = 'é😀'; const between = order.push('between'); const number = -1 * 2
    const object = { list: [1, , \`\${2}\`], method() { return 3 }, ['key']: /a/ } as const
    let unchanged = null
    export const exported = () => 4
    const Class = class { a = 5 }
    const derived = text + '!'
    const mockLate = jest.fn(() => 'late')
    jest.mock('./values', () => ({ values: [text, number, object, unchanged, exported, Class, derived] }), { virtual: true })
    jest.mock('./lone', () => ({ lone: () => mockLate() }))
    jest.mock('./api')
    test('a factory reads constants', () => {
      expect(values).toEqual(['é😀', -2, object, null, exported, Class, 'é😀!'])
      expect([order, between, lone()]).toEqual([['between'], 1, 'late'])
    })
    test('an automatic mock has every export', () => {
      expect([api.load(), api.default(), api.limit, jest.isMockFunction(api.swapped)]).toEqual([undefined, undefined, 1, true])
    })
    test('so does one in a block', () => {
      expect(require('./inner')).toBe(6)
      const six = 6
      jest.mock('./inner', () => six, { virtual: true })
    })
    test('a call with a variable for a name stays below it', () => {
      const name = './user'
      jest.mock(name)
      expect(require(name).all()).toBeUndefined()
    })
    test('another \`jest\` is left alone', () => {
      const jest = { mock: (name: string) => order.push(name) }
      order.length = 0
      jest.mock('kept')
      expect(order).toEqual(['kept'])
    })
    test('stack traces keep their lines', () => expect(new Error().stack).toContain('factories.test.ts:38:56'))`,

  'suite/imported.test.ts': `import { jest } from '@jest/globals'
    import { lone } from './lone'
    import { load, arrow } from './api'
    const answer = 42
    jest.mock('./lone', () => ({ lone: jest.fn(() => 1), answer }))
      .mock('./api', () => ({ ...jest.requireActual('./api'), load: () => answer }))
    test('with an imported jest', async () => {
      expect([lone(), load(), arrow(), (await import('./lone')).answer]).toEqual([1, 42, 'real', 42])
    })`,

  'suite/script.test.js': `const { value } = require('./script')
    const seven = 7
    jest.mock('./script', () => ({ value: seven }), { virtual: true })
    test('in a file with no import', () => expect(value).toBe(7))`,

  ...MAPPED_BUNDLE,
  'suite/bundle.test.js': `test('a bundle with a source map keeps its exports and its map', () => {
      expect(require('../bundle').seen).toEqual([1, expect.stringContaining('two.ts:5:1')])
    })`,
};

const SWCRC = { jsc: { target: 'es2018', parser: { syntax: 'typescript', decorators: true } } };

test.each([
  ['jest-babel', {}],
  ['jest-swc', {}],
  ['jest-swc', { '.swcrc': JSON.stringify(SWCRC) }],
])('spies and mocks work in %s %j', async (name, files) => {
  const project = new Project(name);
  writeFiles(project.folder, { ...SUITE, ...files });
  const output = await project.run('jest suite --runInBand --cacheDirectory .cache');
  expect(output).toMatch(/Tests: +13 passed, 13 total/);
});
