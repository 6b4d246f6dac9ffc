import { mkdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { E2E, REPOSITORY, run, serve } from '../support/shell.ts';

const DEMO = `${REPOSITORY}/apps/demo`;
const SCREENSHOTS = `${E2E}/.tmp/screenshots`;
mkdirSync(SCREENSHOTS, { recursive: true });

const browser = await launchChromium();
afterAll(() => browser.close());

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const plainSpaces = (text) => text.replaceAll('\u00a0', ' ');
const textsOf = async (page, selector) =>
  (await page.locator(selector).allTextContents()).map(plainSpaces);
const outdatedIn = (page) => textsOf(page, '.card[data-state=outdated] code');
const consoleOf = (page) => textsOf(page, '#console div');
const statusOf = (page) => page.textContent('#run-status');
const sourceOf = async (page) => (await textsOf(page, '#source .cm-line')).join('\n');
/** The profile's rows, without their times. */
async function profileOf(page) {
  const rows = await page.$$eval('#profile tbody tr', (all) =>
    all.map(({ cells }) => [0, 1, 2, 5].map((index) => cells[index].textContent).join(' | ')),
  );
  return rows.map(plainSpaces).sort();
}
const press = (page, name) => page.getByRole('button', { name, exact: true }).press('Enter');

const ENDED = 'Ran to its last line.';

async function runCode(page, code) {
  await page.getByRole('textbox', { name: 'Source' }).fill(code);
  await press(page, 'Run');
}

describe.each([
  ['the dev server', 'vite'],
  ['the build', 'vite preview'],
])('from %s', (_, command) => {
  let server;
  beforeAll(async () => {
    if (command !== 'vite') await run('vite build', DEMO);
    server = await serve(`${command} --host 127.0.0.1 --port`, DEMO);
    return server.stop;
  });

  async function open(hash, width = 1200) {
    const page = await browser.newPage({ viewport: { width, height: 660 } });
    const [errors, requests] = [[], []];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !url.startsWith(server.url))).toEqual([]);
    });
    await page.goto(`${server.url}#${hash}`);
    await page.locator(`#${hash.split('/')[0]}-view`).waitFor();
    return { page, requests };
  }

  test('the model trains, and shows what it saves, what recomputes and why', async () => {
    const { page } = await open('model');
    const computed = () => page.textContent('#recomputed');
    const card = (name) => textsOf(page, `[aria-label^="${name},"] :is(.count, .causes)`);
    expect(await textsOf(page, '.causes')).toEqual(Array(6).fill('why: first 1×'));
    expect(await textsOf(page, '.card.field code')).toEqual(['weights', 'learningRate']);
    expect(await page.locator('#graph path').count()).toBe(8);
    expect(await page.locator('#legend li').count()).toBe(4);
    await eventually(() => page.textContent('#class-source .cm-content')).toMatch(
      /^export class Classifier.*@tracked weights.*get prediction/,
    );

    await press(page, 'Train');
    await eventually(() => page.textContent('#steps')).toBe('100');
    expect(parseFloat(await page.textContent('#error-rate'))).toBeLessThan(20);
    expect((await page.getAttribute('polyline.error-rate', 'points')).split(' ')).toHaveLength(101);
    await press(page, 'Read step');
    expect(await page.textContent('#tensors')).toBe('5');
    expect(await card('targets')).toEqual(['hit 202×, computed 1×', 'why: first 1×']);
    expect(await card('prediction')).toEqual([
      'hit 102×, computed 101×',
      'why: first 1×, weights 100×',
    ]);
    expect(await page.textContent('#saving')).toMatch(
      /^308 hits saved about \d+ ms\. 506 computations/,
    );

    await page.getByLabel('Learning rate').press('ArrowRight');
    expect(await textsOf(page, '.card.active code')).toEqual(['learningRate']);
    expect([await outdatedIn(page), await computed()]).toEqual([['step'], 'Nothing was computed.']);
    await press(page, 'Read step');
    expect([await outdatedIn(page), await computed()]).toEqual([
      [],
      'Computed: step (learningRate changed). Hit: gradient.',
    ]);

    await press(page, 'Invalidate prediction');
    expect(await outdatedIn(page)).toEqual(['prediction', 'loss', 'gradient', 'step']);
    await press(page, 'Read loss');
    expect([await outdatedIn(page), await computed()]).toEqual([
      ['gradient', 'step'],
      'Computed: prediction (invalidated), loss (prediction changed). Hit: targets.',
    ]);
    expect(await textsOf(page, '.card.hit code')).toEqual(['targets']);
    await page.screenshot({ path: `${SCREENSHOTS}/model.png`, fullPage: true });

    await press(page, 'Randomise weights');
    expect([await outdatedIn(page), await computed()]).toEqual([
      ['errorRate', 'prediction', 'loss', 'gradient', 'step'],
      'Nothing was computed.',
    ]);
    expect(await textsOf(page, '#error-rate, #loss, #tensors')).toEqual([
      'outdated',
      'outdated',
      '5',
    ]);
    await press(page, 'Read errorRate');
    expect(await computed()).toBe('Computed: errorRate (weights changed).');
    expect(await textsOf(page, '#error-rate, #loss')).toEqual([
      expect.stringMatching(/%$/),
      'outdated',
    ]);
    await press(page, 'Read all');
    expect([await outdatedIn(page), await page.textContent('#tensors')]).toEqual([[], '5']);

    await press(page, 'Invalidate targets');
    expect(await outdatedIn(page)).toEqual(['targets', 'loss', 'gradient', 'step']);

    await page.getByLabel('watch the loss').check();
    await press(page, 'Randomise weights');
    expect(await outdatedIn(page)).toEqual(['errorRate', 'gradient', 'step']);
    await press(page, 'Reset');
    expect(await textsOf(page, '#steps, #tensors')).toEqual(['0', '5']);
    expect(await textsOf(page, '.causes')).toEqual(Array(6).fill('why: first 1×'));
    await page.getByLabel('watch the loss').uncheck();
    await press(page, 'Randomise weights');
    expect(await outdatedIn(page)).toContain('loss');
  });

  test('the compilers load only when the playground opens', async () => {
    const { page, requests } = await open('model');
    const heavy = () => requests.filter((url) => /wasm|standalone|playground/.test(url));
    expect(heavy()).toEqual([]);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.locator('#playground-view').waitFor();
    expect(heavy()).toContainEqual(expect.stringMatching(/\.wasm$/));
  });

  test.each(['SWC', 'Babel'])('the playground runs each example with %s', async (compiler) => {
    const { page } = await open('playground');
    await page.getByRole('radio', { name: compiler }).check();
    for (const [example, lines, rows] of [
      [
        'Getter',
        ['splitting', '2250 letters in the first 1000 words'],
        ['Text.words | 999 | 1 | first 1×'],
      ],
      ['Watch', ['written', '1 → 2 left'], ['List.left | 0 | 2 | first 1×, List.tasks 1×']],
      ['Method', ['190392490709135'], ['Series.fibonacci | 68 | 71 | first 71×']],
      [
        'Options',
        ['[ { request: 1 }, { request: 1 } ]', '{ request: 2 }'],
        ['Rates.latest | 1 | 2 | first 1×, ttl 1×'],
      ],
      ['Eager', ['indexing', 'constructed', 'true false'], ['Table.#index | 2 | 1 | first 1×']],
      [
        'Tracked',
        ['84 84', '105', '120 Cart { prices: [ 30, 40, 10 ], tax: 0.5 }'],
        [
          'Cart.net | 1 | 2 | first 1×, Cart.prices 1×',
          'Cart.total | 1 | 3 | first 1×, Cart.tax 1×, Cart.net 1×',
        ],
      ],
    ]) {
      await press(page, example);
      await eventually(() => statusOf(page)).toBe(ENDED);
      expect.soft([await consoleOf(page), await profileOf(page)]).toEqual([lines, rows]);
      expect(await textsOf(page, '[aria-pressed=true]')).toEqual([example]);
      expect(await page.textContent('#agreement')).toBe('✓ Both emit the same code');
    }
    await page.screenshot({ path: `${SCREENSHOTS}/playground.png`, fullPage: true });
  });

  // The rest does not depend on how the page is served.
  if (command === 'vite') return;

  test("the playground compiles each edit, and shows either compiler's output", async () => {
    const { page } = await open('playground');
    await page.setViewportSize({ width: 1200, height: 2000 });
    const output = () => page.textContent('#output .cm-content');
    const outputLines = () => page.locator('#output .cm-line').count();
    const source = page.getByRole('textbox', { name: 'Source' });
    await source.fill(
      `// é😀 <img src=x>\nimport { cached as once } from 'cachedprop';\nclass A { @once get typed() {} }`,
    );
    await eventually(output).toMatch(/<img src=x>.*#typed;/);
    expect(await output()).not.toContain('istanbul');
    expect(await textsOf(page, '[aria-pressed=true]')).toEqual([]);

    await page.getByLabel('Lay it out').uncheck();
    await eventually(outputLines).toBe(3);
    await page.getByRole('radio', { name: 'Babel' }).check();
    await eventually(outputLines).toBeGreaterThan(10);
    expect(await output()).toContain('istanbul ignore next');

    await source.fill(
      `import { cached } from 'cachedprop';\nclass A { @cached get x() { return + ; } }`,
    );
    await eventually(() => textsOf(page, '.problems button')).toEqual(['2:38']);
    await page.getByRole('radio', { name: 'SWC' }).check();
    expect(await textsOf(page, '.problems button')).toEqual(['2:38']);

    // Here SWC's output has an empty statement more.
    await source.fill(
      `import { cached } from 'cachedprop';\nclass A {}\nclass B { @cached second() {} }`,
    );
    await eventually(output).toContain('#second');
    expect(await page.textContent('#agreement')).toBe('✓ Both emit the same code');

    // SWC's front end leaves a file with no decorators unread.
    await source.fill('const a = ;');
    await eventually(() => page.textContent('#agreement')).toBe('✗ The two differ');
    await press(page, 'Run');
    expect(await statusOf(page)).toMatch(/^Not run: Unexpected token/);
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
      `Uncaught Error: ${markup}`,
      'Uncaught RangeError: late',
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

  test('a link restores the code, and does not run it', async () => {
    const code = `console.log('é😀 <b>#%&+');\n// second line`;
    const { page: author } = await open('playground');
    await author.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await author.getByRole('textbox', { name: 'Source' }).fill(code);
    await press(author, 'Copy link');
    await eventually(() => author.textContent('#notice')).toBe('The link is copied.');
    const link = await author.evaluate(() => navigator.clipboard.readText());
    expect(link).toBe(author.url());

    const { page } = await open(new URL(link).hash.slice(1));
    await eventually(() => sourceOf(page)).toBe(code);
    await page.getByRole('radio', { name: 'Babel' }).check();
    await page.getByLabel('Lay it out').uncheck();
    expect([await statusOf(page), await consoleOf(page)]).toEqual(['Not run yet.', []]);
    expect(page.workers()).toEqual([]);
    await press(page, 'Run');
    await eventually(() => consoleOf(page)).toEqual(['é😀 <b>#%&+']);

    // The same in a page that is already open.
    await page.goto(link.slice(0, -8));
    await eventually(() => page.textContent('#notice')).toMatch(/^This link is damaged/);
    await press(page, 'Method');
    await page.goto(link);
    await eventually(() => sourceOf(page)).toBe(code);
    expect([await statusOf(page), await consoleOf(page)]).toEqual(['Not run yet.', []]);
  });

  test('the playground shows misuse at its position', async () => {
    const { page } = await open('playground');
    await press(page, 'Mistakes');
    const problems = await textsOf(page, '.problems li');
    expect(problems).toEqual([
      expect.stringMatching(/^4:3 CACHED_ON_FIELD/),
      expect.stringMatching(/^6:3 EAGER_ON_METHOD/),
      expect.stringMatching(/^10:3 TRACKED_WITHOUT_CACHED/),
    ]);
    expect(await textsOf(page, '#run-status, #agreement')).toEqual([
      'Not run: it does not compile.',
      '✓ Both refuse it',
    ]);
    expect(await textsOf(page, '.cm-lintRange-error')).toEqual(['@cached', '@eager', '@tracked']);
    await page.screenshot({ path: `${SCREENSHOTS}/mistakes.png`, fullPage: true });
    await page.getByRole('radio', { name: 'Babel' }).check();
    expect(await textsOf(page, '.problems li')).toEqual(problems);

    await press(page, 'Go to 4:3');
    for (const _ of '@cached') await page.keyboard.press('Delete');
    await eventually(() => textsOf(page, '.problems button')).toEqual(['6:3', '10:3']);
  });

  test.each(['model', 'playground'])('the %s fits a narrow screen', async (view) => {
    const { page } = await open(view, 360);
    if (view === 'playground') await eventually(() => statusOf(page)).toBe(ENDED);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const overflowing = (elements) =>
      elements
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.textContent);
    expect(await page.$$eval('#graph, .card, .cm-scroller, #profile', overflowing)).toEqual([]);
    // An editor measures its lines only while it is in view.
    await page.setViewportSize({ width: 360, height: 2000 });
    await page.screenshot({ path: `${SCREENSHOTS}/${view}-narrow.png`, fullPage: true });
  });
});
