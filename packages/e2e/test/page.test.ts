import { describe, expect, test } from 'vitest';
import {
  consoleOf,
  DESKTOP,
  ENDED,
  eventually,
  PHONE,
  press,
  profileOf,
  SCREENSHOTS,
  serveDemo,
  statusOf,
  tablesOf,
  textsOf,
} from '../support/demo.ts';

const outdatedIn = (page) => textsOf(page, '.card[data-state=outdated] code');

describe.each(['dev server', 'build'])('from the %s', (from) => {
  const open = serveDemo(from);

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
      /^308 hits saved an estimated \d+ ms\. 506 computations/,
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
  if (from === 'dev server') return;

  test.each([
    ['SWC', DESKTOP],
    ['Babel', PHONE],
  ])(
    'with %s at %i px, an edit recomputes one row, and a request is shared',
    async (compiler, width) => {
      const { page } = await open('playground', width);
      await page.getByRole('radio', { name: compiler }).check();
      await press(page, 'List');
      await eventually(() => statusOf(page)).toBe(ENDED);
      expect((await consoleOf(page)).slice(0, 3)).toEqual([
        'Item 7: 5 left · 0 sold out',
        'Item 7: 4 left · 0 sold out',
        'Item 7: 0 left · 1 sold out',
      ]);
      expect(await tablesOf(page)).toEqual([
        ['(index) | rows | warnings', 'first | 1000 | 1', 'edited | 1 | 0', 'soldOut | 1 | 1'],
      ]);
      expect(await profileOf(page)).toContainEqual(
        expect.stringMatching(/^Shop\.row \| 1998 \| 1002 /),
      );
      await page.screenshot({ path: `${SCREENSHOTS}/list-${width}.png` });

      await press(page, 'Request');
      await eventually(() => statusOf(page)).toBe(ENDED);
      expect(await consoleOf(page)).toEqual([
        'request 1 starts',
        'Ann has left',
        'Bob gets answer 1',
        'request 2 starts',
        'request 2 is aborted',
        'Cy has left',
        'Di gets answer 1',
        'request 3 starts',
        'Ed gets answer 3',
      ]);
      expect(await page.textContent('#agreement')).toBe('✓ Both emit the same code');
      await page.screenshot({ path: `${SCREENSHOTS}/request-${width}.png` });
    },
  );

  test.each([DESKTOP, 1000, 830, PHONE])(
    "the model's graph stays in place at %i px",
    async (width) => {
      const { page } = await open('model', width);
      const layout = () =>
        page.$$eval('.card, .card button', (all) =>
          all.map((each) => {
            const { x, y, height } = each.getBoundingClientRect();
            return [x, y + scrollY, height].map(Math.round);
          }),
        );
      const atFirst = await layout();
      await press(page, 'Train');
      await eventually(() => page.textContent('#steps')).toBe('100');
      expect(await layout()).toEqual(atFirst);

      // These give `loss` and `step` each of their four causes.
      await press(page, 'Read all');
      await page.getByLabel('Learning rate').press('ArrowRight');
      for (const name of ['errorRate', 'prediction', 'targets', 'loss', 'gradient', 'step']) {
        await press(page, 'Read all');
        await press(page, `Invalidate ${name}`);
        expect(await layout()).toEqual(atFirst);
      }
      await press(page, 'Read all');
      expect(await layout()).toEqual(atFirst);
      expect(await textsOf(page, '[aria-label^="loss,"] .causes')).toEqual([
        expect.stringMatching(/first.*prediction.*targets.*invalidate/),
      ]);
      const isCut = (all) => all.some((each) => each.scrollHeight > each.clientHeight);
      expect(await page.$$eval('.causes', isCut)).toBe(false);
      await page.screenshot({ path: `${SCREENSHOTS}/graph-${width}.png`, fullPage: true });
    },
  );

  test.each(['model', 'playground'])('the %s fits a narrow screen', async (view) => {
    const { page } = await open(view, PHONE);
    if (view === 'playground') await eventually(() => statusOf(page)).toBe(ENDED);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE);
    const overflowing = (elements) =>
      elements
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.textContent);
    expect(await page.$$eval('#graph, .card, .cm-scroller, #profile', overflowing)).toEqual([]);
    // An editor measures its lines only while it is in view.
    await page.setViewportSize({ width: PHONE, height: 2000 });
    await page.screenshot({ path: `${SCREENSHOTS}/${view}-narrow.png`, fullPage: true });
  });
});
