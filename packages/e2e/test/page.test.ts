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
const outdatedIn = (page) => textsOf(page, '.card[data-state=outdated] code');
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
    expect(await textsOf(page, '.count')).toEqual(Array(5).fill('computed 1×'));
    expect(await textsOf(page, '.card.field code')).toEqual(['weights', 'learningRate']);
    expect(await page.locator('#graph path').count()).toBe(6);

    await press(page, 'Train');
    await eventually(() => page.textContent('#steps')).toBe('100');
    expect(parseFloat(await page.textContent('#error-rate'))).toBeLessThan(20);
    expect(await page.textContent('#tensors')).toBe('4');
    expect((await page.getAttribute('polyline.error-rate', 'points')).split(' ')).toHaveLength(101);

    await page.getByLabel('Learning rate').press('ArrowRight');
    expect(await textsOf(page, '.card.active code')).toEqual(['learningRate']);
    expect([await outdatedIn(page), await computed()]).toEqual([['step'], 'Nothing was computed.']);
    await press(page, 'Read all');
    expect([await outdatedIn(page), await computed()]).toEqual([[], 'Computed: step']);

    await press(page, 'Invalidate prediction');
    expect(await outdatedIn(page)).toEqual(['prediction', 'loss', 'gradient', 'step']);
    await press(page, 'Read loss');
    expect([await outdatedIn(page), await computed()]).toEqual([
      ['gradient', 'step'],
      'Computed: prediction, loss',
    ]);
    await page.screenshot({ path: `${SCREENSHOTS}/model.png`, fullPage: true });

    await press(page, 'Randomise weights');
    expect([await outdatedIn(page), await computed()]).toEqual([
      ['prediction', 'errorRate', 'loss', 'gradient', 'step'],
      'Nothing was computed.',
    ]);
    expect(await textsOf(page, '#error-rate, #loss, #tensors')).toEqual([
      'outdated',
      'outdated',
      '1',
    ]);
    await press(page, 'Read errorRate');
    expect(await computed()).toBe('Computed: errorRate');
    expect(await textsOf(page, '#error-rate, #loss')).toEqual([
      expect.stringMatching(/%$/),
      'outdated',
    ]);
    await press(page, 'Read all');
    expect([await outdatedIn(page), await page.textContent('#tensors')]).toEqual([[], '4']);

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
      ['Tracked', /get tax\(\).*set tax\(/],
      ['Method', /#fibonacci\$cp/],
      ['Options', /#latest\$cp/],
      ['Eager', /#index\$cp/],
      ['Getter', /#total\$cp/],
    ]) {
      await press(page, example);
      await eventually(outputs).toEqual(both(pattern));
      expect(await textsOf(page, '[aria-pressed=true]')).toEqual([example]);
    }

    const source = page.getByRole('textbox', { name: 'Source' });
    await source.fill(
      `// é😀 <img src=x>\nimport { cached as once } from 'cachedprop';\nclass A { @once get typed() {} }`,
    );
    await eventually(outputs).toEqual(both(/<img src=x>.*#typed\$cp/));
    expect(await textsOf(page, '[aria-pressed=true]')).toEqual([]);
    await page.getByRole('checkbox').press('Space');
    await eventually(() => page.locator('#swc .cm-line').count()).toBe(3);

    await source.fill(
      `import { cached } from 'cachedprop';\nclass A { @cached get x() { return + ; } }`,
    );
    await eventually(() => textsOf(page, '.problems button')).toEqual(['2:38', '2:38']);
  });

  test('the playground tidies the output, and can show all of it', async () => {
    const { page } = await open('playground');
    await page.setViewportSize({ width: 1200, height: 2000 });
    for (const pane of ['#babel', '#swc']) {
      const output = () => page.textContent(`${pane} .cm-content`);
      await eventually(output).toMatch(/import \{ … \} from.*swap\(.*\{…\}.*get total\(\)/);
      expect(await output()).not.toMatch(/istanbul|switch/);
      await page.locator(`${pane} .cm-foldPlaceholder`).nth(1).click();
      expect(await output()).toContain('switch');
    }
    await press(page, 'Tracked');
    await page.screenshot({ path: `${SCREENSHOTS}/tracked.png`, fullPage: true });
    expect(await textsOf(page, '.cm-line:has-text("A new tax outdates this")')).toHaveLength(3);
    const [babel, swc] = await textsOf(page, ':is(#babel, #swc) .cm-content');
    expect(swc).toBe(babel);

    await page.getByRole('checkbox').uncheck();
    expect(await page.locator('.cm-foldPlaceholder').count()).toBe(0);
    for (const pane of ['#babel', '#swc']) {
      expect(await page.textContent(`${pane} .cm-content`)).toContain('istanbul ignore next');
    }
  });

  test('the playground shows misuse at its position', async () => {
    const { page } = await open('playground');
    await press(page, 'Mistakes');
    const problems = await textsOf(page, '#swc li');
    expect(problems).toEqual([
      expect.stringMatching(/^4:3 CACHED_ON_FIELD/),
      expect.stringMatching(/^6:3 EAGER_ON_METHOD/),
      expect.stringMatching(/^10:3 TRACKED_ON_FIELD/),
    ]);
    expect(await textsOf(page, '#babel li')).toEqual(problems);
    expect(await textsOf(page, '.cm-lintRange-error')).toEqual(['@cached', '@eager', '@tracked']);
    await page.screenshot({ path: `${SCREENSHOTS}/mistakes.png`, fullPage: true });

    await page.getByRole('button', { name: 'Go to 4:3' }).first().press('Enter');
    for (const _ of '@cached') await page.keyboard.press('Delete');
    await eventually(() => textsOf(page, '#swc li button')).toEqual(['6:3', '10:3']);
  });

  test.each(['model', 'playground'])('the %s fits a narrow screen', async (view) => {
    const { page } = await open(view, 360);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const overflowing = (elements) =>
      elements
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.textContent);
    expect(await page.$$eval('#graph, .card, .cm-scroller', overflowing)).toEqual([]);
    // An editor measures its lines only while it is in view.
    await page.setViewportSize({ width: 360, height: view === 'model' ? 1450 : 2400 });
    await page.screenshot({ path: `${SCREENSHOTS}/${view}-narrow.png`, fullPage: true });
  });
});
