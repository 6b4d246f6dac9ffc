import { describe, expect, test } from 'vitest';
import {
  consoleOf,
  DESKTOP,
  editorOf,
  ENDED,
  eventually,
  isInView,
  PHONE,
  press,
  profileOf,
  SCREENSHOTS,
  serveDemo,
  sourceOf,
  statusOf,
  tablesOf,
  textsOf,
  typeCode,
} from '../support/demo.ts';

const open = serveDemo('build');

const FAILED = 'Ended with an error.';

async function runCode(page, code) {
  await editorOf(page).fill(code);
  await press(page, 'Run');
}

describe.each([DESKTOP, PHONE])('at %i px', (width) => {
  test.each(['SWC', 'Babel'])(
    'with %s, an error after an await has its place',
    async (compiler) => {
      const { page } = await open('playground', width);
      await page.getByRole('radio', { name: compiler }).check();
      await typeCode(
        page,
        `import { cached } from 'cachedprop';
interface Unused {}
class Api {
@cached async load(id: number) {
await new Promise((done) => setTimeout(done));
throw new Error('no ' + id);
}
}
new Api().load(1);`,
      );
      await page.keyboard.press('Control+Enter');
      await eventually(() => statusOf(page)).toBe(FAILED);
      expect(await consoleOf(page)).toEqual(['6:11 Uncaught Error: no 1']);
      await page.screenshot({ path: `${SCREENSHOTS}/error-${width}.png` });
      await press(page, 'Go to 6:11');
      await eventually(() => textsOf(page, '.cm-lintRange-error')).toEqual(['new']);
      await page.keyboard.type('!');
      expect(await sourceOf(page)).toContain('throw !new Error');
    },
  );

  test('a profile prints as a table, and the results are in view', async () => {
    const { page } = await open('playground', width);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await press(page, 'Tracked');
    await eventually(() => statusOf(page)).toBe(ENDED);
    expect([await isInView(page, '#console div'), await isInView(page, '#source')]).toEqual([
      true,
      true,
    ]);
    await page.screenshot({ path: `${SCREENSHOTS}/example-${width}.png` });

    await typeCode(
      page,
      `import { cached } from 'cachedprop';
import { profile } from 'cachedprop/testing';
const { report } = profile();
class A { @cached get x() { return 1; } }
const a = new A();
a.x + a.x;
console.table(report());`,
    );
    await page.getByRole('button', { name: 'Run' }).click();
    await eventually(() => statusOf(page)).toBe(ENDED);
    const [[head, row]] = await tablesOf(page);
    expect(head).toMatch(/^\(index\) \| member \|.* hits \|/);
    expect(row).toMatch(/^0 \| 'A\.x' \| 1 \| 1 \|.*\{ first: 1 \}/);
    expect(await profileOf(page)).toEqual(['A.x | 1 | 1 | first 1×']);
    expect(await textsOf(page, '#profile tr > :nth-child(5)')).toEqual([
      'Est. saved, ms',
      expect.stringMatching(/^≈ \d/),
    ]);
    for (const part of ['#run-status', '#console div', '#profile tbody']) {
      expect(await isInView(page, part), part).toBe(true);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.screenshot({ path: `${SCREENSHOTS}/results-${width}.png` });
  });
});

test('a promise prints in the state that it had', async () => {
  const { page } = await open('playground');
  await runCode(
    page,
    `const soon = (async () => { await null; return 1; })();
const state = { soon, count: 0 };
console.log(state);
state.count++;
await soon;
console.log(soon, [Promise.resolve({ inner: Promise.resolve('a') })]);
const caught = Promise.reject('caught');
try { await caught; } catch {}
console.log(caught);
const later = Promise.reject('caught later');
console.log(later);
later.catch(() => {});
const ring = {};
ring.self = Promise.resolve(ring);
console.log(ring.self);
await new Promise((done) => setTimeout(() => setTimeout(done, 20)));`,
  );
  await eventually(() => statusOf(page)).toBe(ENDED);
  expect(await consoleOf(page)).toEqual([
    '{ soon: Promise { <pending> }, count: 0 }',
    'Promise { 1 } [ Promise { { inner: [Promise] } } ]',
    "Promise { <rejected> 'caught' }",
    "Promise { <rejected> 'caught later' }",
    'Promise { { self: Promise { [Object] } } }',
  ]);

  // Printing a promise does not handle its rejection.
  await runCode(
    page,
    `const lost = (async () => { await null; throw 'lost'; })();\nconsole.log(lost, lost);`,
  );
  await eventually(() => statusOf(page)).toBe(FAILED);
  expect(await consoleOf(page)).toEqual([
    'Promise { <pending> } Promise { <pending> }',
    'Uncaught lost',
  ]);
});

test("an error names the visitor's lines, and none of the library's", async () => {
  const { page } = await open('playground');
  await runCode(
    page,
    `import { invalidate, memoize } from 'cachedprop';
type Unused = 1;
const make = memoize(() => new Error('made'));
console.log(make());
invalidate({}, 'missing');`,
  );
  await eventually(() => statusOf(page)).toBe(FAILED);
  expect(await consoleOf(page)).toEqual([
    'Error: made\n    at 3:28\n    at 4:13',
    expect.stringMatching(/^5:\d+ Uncaught \w*Error.*missing/),
  ]);
});

test('console.table takes any data, and a large table is cut', async () => {
  const { page } = await open('playground');
  await runCode(
    page,
    `console.table([{ a: '<b>' }, { b: Promise.resolve(2) }, 3]);
console.table(new Map([['k', { a: 1, b: 2 }]]), ['b']);
console.table(new Set([null]));
console.table(Array(5000).fill(0));
console.table('text');`,
  );
  await eventually(() => statusOf(page)).toBe(ENDED);
  await eventually(async () => (await tablesOf(page)).slice(0, 3)).toEqual([
    ['(index) | a | b | Values', "0 | '<b>' |  | ", '1 |  | Promise { 2 } | ', '2 |  |  | 3'],
    ['(index) | b', "'k' | 2"],
    ['(index) | Values', '0 | null'],
  ]);
  expect((await tablesOf(page))[3].slice(100)).toEqual(['99 | 0', '… 4900 more']);
  expect((await consoleOf(page)).at(-1)).toBe('text');
});

test('the playground prints values and errors as text', async () => {
  const { page } = await open('playground');
  const markup = '<img src=x onerror=alert(1)>';
  await runCode(
    page,
    `import { cached } from 'cachedprop';
export class A { @cached({ name: '${markup}' }) get x() { return new Map([[1n, undefined]]); } }
console.log('${markup}', new A().x);
setTimeout(() => { throw new RangeError('late'); });
setTimeout(() => Promise.reject(null), 20);
throw new Error('${markup}');`,
  );
  await eventually(() => consoleOf(page)).toEqual([
    `${markup} Map(1) { 1n => undefined }`,
    `6:7 Uncaught Error: ${markup}`,
    '4:26 Uncaught RangeError: late',
    'Uncaught null',
  ]);
  expect(await statusOf(page)).toBe('Ended with an error.');
  expect(await profileOf(page)).toEqual([`${markup} | 0 | 1 | first 1×`]);
  expect(await page.locator('img[src=x]').count()).toBe(0);

  const source = page.getByRole('textbox', { name: 'Source' });
  await source.fill(`import 'lodash';`);
  await source.press('Control+Enter');
  await eventually(() => consoleOf(page)).toEqual([
    expect.stringContaining("cannot import 'lodash'"),
  ]);
  expect(await sourceOf(page)).toBe(`import 'lodash';`);
});

test('an endless loop or a flood of logs can be stopped', async () => {
  const { page } = await open('playground');
  const workers = () => page.workers().length;
  await runCode(page, `console.log('before'); for (;;);`);
  await eventually(() => consoleOf(page)).toEqual(['before']);
  expect(await statusOf(page)).toBe('Running…');
  await press(page, 'Stop');
  expect([await statusOf(page), await consoleOf(page)]).toEqual(['Stopped.', ['before']]);
  await eventually(workers).toBe(0);

  await runCode(page, `for (;;) { console.log('x'.repeat(1e5)); postMessage(1); }`);
  await eventually(() => textsOf(page, '#console .warn')).toEqual([
    'Only the first 500 lines are shown.',
  ]);
  const lines = await consoleOf(page);
  expect([lines.length, lines[0].length]).toEqual([501, 2001]);

  await runCode(page, `for (let n = 0; n < 1e5; n++) console.log(n); throw 'at last';`);
  await eventually(() => textsOf(page, '#console .error')).toEqual(['Uncaught at last']);

  await runCode(page, `setInterval(() => console.log('tick'), 10);`);
  await eventually(async () => (await consoleOf(page)).slice(0, 2)).toEqual(['tick', 'tick']);
  await eventually(workers).toBe(1);
  await page.getByRole('link', { name: 'Model' }).click();
  await eventually(workers).toBe(0);
});
