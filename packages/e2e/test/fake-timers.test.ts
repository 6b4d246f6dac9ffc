// Jest's and Vitest's default fake timers, which replace different functions.
import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const PRELUDE = `import { cached, tracked, watch } from 'cachedprop';
  const timers = typeof jest === 'undefined' ? vi : jest;
  beforeEach(() => void timers.useFakeTimers());
  afterEach(() => void timers.useRealTimers());`;

const SUITE = {
  'suite/watch.test.ts': `${PRELUDE}
    class Cart { @tracked qty = 1 }
    const fail = (...words) => { throw new Error(words.join(' ')) };
    test('onChange throws', async () => {
      const cart = new Cart();
      watch(() => cart.qty, () => fail('from', 'onChange'));
      cart.qty = 2;
      await Promise.resolve();
    });
    test('read throws', async () => {
      watch(() => fail('from', 'read'), () => {});
      await Promise.resolve();
    });
    test('innocent', () => {});`,

  'suite/store.test.ts': `${PRELUDE}
    function prices(store) {
      const errors = [];
      class Prices {
        runs = 0;
        @cached({ store, shared: true, ttl: 60_000, onStoreError: (error) => errors.push(error.message) })
        async find(id) { return id + ++this.runs }
      }
      return [new Prices(), errors];
    }
    test.each([
      ['stands still', () => {}],
      ['jumps', () => timers.advanceTimersByTime(5000)],
      ['runs out', () => timers.runAllTimers()],
      ['runs', () => timers.advanceTimersByTimeAsync(5000)],
    ])('a Map answers while time %s', async (_, pass) => {
      const [model, errors] = prices(new Map());
      for (const expected of [11, 11]) {
        const found = model.find(10);
        await pass();
        expect(await found).toBe(expected);
      }
      timers.advanceTimersByTime(60_000);
      expect([await model.find(10), errors]).toEqual([12, []]);
    });
    test('a silent store is given up', async () => {
      const [model, errors] = prices({ get: () => new Promise(() => {}), set() {}, delete() {} });
      const found = model.find(10);
      await timers.advanceTimersByTimeAsync(1200);
      expect([await found, errors]).toEqual([11, [expect.stringContaining('did not answer')]]);
    });`,
};

const JEST = 'jest suite --runInBand --verbose --cacheDirectory .cache';
const JEST_FAILURES = /● onChange throws\s+from onChange[^]*● read throws\s+from read/;

test.each([
  ['vitest', '', 'vitest run suite --globals'],
  ['jest-swc', '', JEST],
  ['jest-swc', 'fakeTimers: { enableGlobally: true },', JEST],
])('errors are reported and stores answer in %s %s', async (name, setting, command) => {
  const project = new Project(name);
  writeFiles(project.folder, SUITE);
  if (setting) project.edit('jest.config.js', 'transform', `${setting} transform`);
  const output = await project.run(`${command} || true`);
  if (name === 'vitest') {
    expect(output).toMatch(/from onChange[^]*from read[^]*Tests +8 passed \(8\)\s+Errors +2/);
  } else {
    expect(output).toMatch(JEST_FAILURES);
    expect(output).toMatch(/Tests: +2 failed, 6 passed/);
  }
});
