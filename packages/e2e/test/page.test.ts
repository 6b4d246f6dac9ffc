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
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const emptyIn = (page) => textsOf(page, '.card[data-state=empty] code');
const press = (page, name) => page.getByRole('button', { name, exact: true }).press('Enter');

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

  async function open(view, width = 1200) {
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
    await page.goto(`${server.url}#${view}`);
    await page.locator(`#${view}-view`).waitFor();
    return { page, requests };
  }

  test('the model trains, and shows exactly what recomputes', async () => {
    const { page } = await open('model');
    const computed = () => page.textContent('#recomputed');
    expect(await textsOf(page, '.count')).toEqual(Array(6).fill('computed 1×'));
    expect(await page.locator('#graph path').count()).toBe(5);

    await press(page, 'Train');
    await eventually(() => page.textContent('#steps')).toBe('100');
    expect(parseFloat(await page.textContent('#error-rate'))).toBeLessThan(20);
    expect(await page.textContent('#tensors')).toBe('4');
    expect((await page.getAttribute('polyline.error-rate', 'points')).split(' ')).toHaveLength(101);

    await page.getByLabel('Learning rate').first().press('ArrowRight');
    expect([await emptyIn(page), await computed()]).toEqual([['step'], 'Nothing was computed.']);
    await press(page, 'Read all');
    expect([await emptyIn(page), await computed()]).toEqual([[], 'Computed: step']);

    await press(page, 'Invalidate prediction');
    expect(await emptyIn(page)).toEqual(['prediction', 'loss', 'gradient', 'step']);
    await press(page, 'Read loss');
    expect([await emptyIn(page), await computed()]).toEqual([
      ['gradient', 'step'],
      'Computed: prediction, loss',
    ]);
    await page.screenshot({ path: `${SCREENSHOTS}/model.png`, fullPage: true });

    await press(page, 'Reset');
    expect(await textsOf(page, '#steps, #tensors')).toEqual(['0', '4']);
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

  test('the playground compiles each example and each edit with both compilers', async () => {
    const { page } = await open('playground');
    const outputs = () => textsOf(page, ':is(#babel, #swc) .cm-content');
    const both = (pattern) => [expect.stringMatching(pattern), expect.stringMatching(pattern)];
    await page.screenshot({ path: `${SCREENSHOTS}/playground.png`, fullPage: true });
    for (const [example, pattern] of [
      ['Method', /#fibonacci\$cp/],
      ['Options', /#latest\$cp/],
      ['Eager', /#index\$cp/],
      ['Getter', /#total\$cp/],
    ]) {
      await press(page, example);
      await eventually(outputs).toEqual(both(pattern));
    }

    const source = page.getByRole('textbox', { name: 'Source' });
    await source.fill(
      `// é😀 <img src=x>\nimport { cached as once } from 'cachedprop';\nclass A { @once get typed() {} }`,
    );
    await eventually(outputs).toEqual(both(/<img src=x>.*#typed\$cp/));
    await page.getByRole('checkbox').press('Space');
    await eventually(() => page.locator('#swc .cm-line').count()).toBe(3);

    await source.fill(
      `import { cached } from 'cachedprop';\nclass A { @cached get x() { return + ; } }`,
    );
    await eventually(() => textsOf(page, '.problems button')).toEqual(['2:38', '2:38']);
  });

  test('the playground shows misuse at its position', async () => {
    const { page } = await open('playground');
    await press(page, 'Mistakes');
    const problems = await textsOf(page, '#swc li');
    expect(problems).toEqual([
      expect.stringMatching(/^4:3 CACHED_ON_FIELD/),
      expect.stringMatching(/^6:3 EAGER_ON_METHOD/),
    ]);
    expect(await textsOf(page, '#babel li')).toEqual(problems);
    expect(await textsOf(page, '.cm-lintRange-error')).toEqual(['@cached', '@eager']);
    await page.screenshot({ path: `${SCREENSHOTS}/mistakes.png`, fullPage: true });

    await page.getByRole('button', { name: 'Go to 4:3' }).first().press('Enter');
    for (const _ of '@cached') await page.keyboard.press('Delete');
    await eventually(() => textsOf(page, '#swc li button')).toEqual(['6:3']);
  });

  test.each(['model', 'playground'])('the %s fits a narrow screen', async (view) => {
    const { page } = await open(view, 360);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.screenshot({ path: `${SCREENSHOTS}/${view}-narrow.png`, fullPage: true });
  });
});
