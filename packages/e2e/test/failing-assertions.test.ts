// A runner copies and prints the values of an assertion that fails, and sends them between processes.
import { expect, test } from 'vitest';
import { BUN } from '../support/bun.ts';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

/** Where no comparison sees the kind of state, an ordinary field has the number too. */
const MODELS = {
  Field: '@tracked qty = 0; set(n) { this.qty = n }',
  ComputedKey: '@tracked [KEY] = [0]; set(n) { this.qty.push(n) }',
  Collections: `@tracked all = { list: [0], map: new Map(), set: new Set() };
    set(n) { this.all.list.push(n); this.all.map.set('n', { n }); this.all.set.add(n) }`,
  Nested: '@tracked items = [new Field()]; set(n) { this.items[0].qty = n }',
  Accessors: `n = 0; @tracked accessor qty = 0; @tracked({ deep: true }) accessor #all = [];
    @tracked static accessor rate = 1;
    set(n) { this.#all.push(this.n = this.qty = n) }`,
  Cached: `@tracked qty = 0;
    @cached get bare() { return [this.qty] }
    @cached({ ttl: 1e9 }) get timed() { return { qty: this.qty } }
    @cached times(by) { return this.qty * by }
    set(n) { this.qty = n; return [this.bare, this.timed, this.times(2)] }`,
};

const ASSERT = {
  assert: 'assert.deepEqual(a, b)',
  // Its message is no diff, but the models travel with it.
  error: 'throw Object.assign(new Error(NUMBERS.join()), { a, b })',
};
const EXPECT = {
  ...ASSERT,
  toEqual: 'expect(a).toEqual(b)',
  toBe: 'expect(a).toBe(b)',
  toMatchObject: 'expect({ a }).toMatchObject({ a: b })',
  snapshot: 'expect(a).toMatchInlineSnapshot(`other`)',
};

/** `models` is apart from the tests, so that no code frame in a report shows the numbers. */
function filesFor(checks, { imports = '', without = [] } = {}) {
  const kinds = Object.keys(MODELS).filter((kind) => !without.includes(kind));
  const tests = kinds.flatMap((kind) =>
    Object.entries(checks).map(
      ([name, code]) => `test('${kind} by ${name}', () => { const [a, b] = pair('${kind}');
        ${code} });`,
    ),
  );
  const files = {
    'suite/models.ts': `// @ts-nocheck
      import { cached, tracked } from 'cachedprop';
      const KEY = 'qty';
      ${kinds.map((kind) => `class ${kind} { ${MODELS[kind]} }`).join('\n')}
      export const NUMBERS = [111, 999];
      export const pair = (kind) => NUMBERS.map((n) => { const model = new ({ ${kinds} })[kind](); model.set(n); return model });`,
    'suite/fails.test.ts': `// @ts-nocheck
      import assert from 'node:assert/strict';
      import { NUMBERS, pair } from './models${imports ? '.ts' : ''}';
      ${imports}
      ${tests.join('\n')}`,
    // With one file, Jest would start no worker.
    'suite/passes.test.ts': `// @ts-nocheck\n${imports} test('passes', () => {}); export {};`,
  };
  return [files, tests.length];
}

function expectValues(failures, count) {
  expect(failures).toHaveLength(count);
  for (const failure of failures) {
    expect(failure).not.toContain('cachedprop:');
    expect(failure).toMatch(/\b111\b/);
    if (!failure.includes('by snapshot')) expect(failure).toMatch(/\b999\b/);
  }
}

async function run(name, command, files) {
  const project = new Project(name);
  writeFiles(project.folder, files);
  // Stack frames have numbers of their own.
  const output = (await project.run(`${command} || true`)).replace(/:\d+:\d+/g, '');
  return [output, project];
}

test.each([
  ['jest-swc', ''],
  ['jest-swc', '--workerThreads'],
  ['jest-babel', ''],
  ['swc-plugin-jest', ''],
  ['uncompiled', '--preset ts-jest'],
])("Jest's workers report each failure in %s %s", async (name, flags) => {
  const [files, count] = filesFor(EXPECT);
  if (name === 'uncompiled') {
    const compilerOptions = { target: 'ES2022', module: 'commonjs', isolatedModules: true };
    files['tsconfig.json'] = JSON.stringify({ compilerOptions });
  }
  const jest = `jest suite -w 2 --ci --cacheDirectory .cache --json --outputFile report.json ${flags}`;
  const [, project] = await run(name, jest, files);
  const { testResults, numPassedTests } = JSON.parse(project.read('report.json'));
  const failures = testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status === 'failed')
    .map(({ title, failureMessages }) => `${title} ${failureMessages}`.replace(/:\d+:\d+/g, ''));
  expect(numPassedTests).toBe(1);
  expectValues(failures, count);
});

test.each(['vitest', 'vite-5'])('Vitest reports each failure in %s', async (name) => {
  const [files, count] = filesFor(EXPECT);
  const [output] = await run(name, 'vitest run suite --globals', files);
  expect(output).toMatch(new RegExp(`Tests +${count} failed \\| 1 passed`));
  expectValues(output.split(/^ FAIL /m).slice(1), count);
});

test('`bun test` reports each failure', async () => {
  const [files, count] = filesFor(EXPECT);
  const [output] = await run('bun', `${BUN} test suite/fails`, files);
  expectValues(output.match(/^error: [^]*?^\(fail\).*|^AssertionError[^]*?^\(fail\).*/gm), count);
});

test('`node --test` reports each failure', async () => {
  const [files, count] = filesFor(ASSERT, { imports: "import { test } from 'node:test';" });
  const node = 'node --import @cachedprop/swc/register --test --test-reporter spec suite/*.test.ts';
  const [output] = await run('node', node, files);
  expectValues(output.split(/^test at /m).slice(1), count);
});

test('`deno test` reports each failure', async () => {
  const [files, count] = filesFor(ASSERT, {
    imports: 'const { test } = Deno;',
    // Deno's decorators cannot track a plain field.
    without: Object.keys(MODELS).filter((kind) => kind !== 'Accessors'),
  });
  files['package.json'] = '{ "type": "module" }';
  const deno = 'DENO_DIR=.cache DENO_NO_UPDATE_CHECK=1 deno test --no-check suite/fails.test.ts';
  const [output] = await run('uncompiled', deno, files);
  expectValues(output.split(/^error: (?!Test failed)/m).slice(1), count);
});
