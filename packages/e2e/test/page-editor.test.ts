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
  SCREENSHOTS,
  serveDemo,
  sourceOf,
  statusOf,
  textsOf,
  typeCode,
} from '../support/demo.ts';

const open = serveDemo('build');

async function typeAtEnd(page, text) {
  await editorOf(page).press('Control+End');
  await page.keyboard.type(text);
}
const problemsOf = (page) => textsOf(page, '.problems li');
const marksOf = (page) => textsOf(page, '.cm-lintRange-error');

describe.each([DESKTOP, PHONE])('at %i px', (width) => {
  test('a class that is typed in gets its indentation and its import, and runs', async () => {
    const { page } = await open('playground', width);
    await typeCode(
      page,
      `class Box {\n@tracked side = 2;\n@cached get area() {\nif (this.side) {\nreturn this.side ** 2;\n}\n}\n}\nconsole.log(new Box().area);`,
    );
    expect(await sourceOf(page)).toBe(`class Box {
  @tracked side = 2;
  @cached get area() {
    if (this.side) {
      return this.side ** 2;
    }
  }
}
console.log(new Box().area);`);

    await press(page, 'Run');
    expect(await problemsOf(page)).toEqual([
      "2:4 tracked is not imported. It needs this line: import { tracked } from 'cachedprop'; Add it",
      "3:4 cached is not imported. It needs this line: import { cached } from 'cachedprop'; Add it",
    ]);
    expect(await marksOf(page)).toEqual(['tracked', 'cached']);
    expect(await isInView(page, '#problems')).toBe(true);
    await page.screenshot({ path: `${SCREENSHOTS}/imports-${width}.png` });
    for (const _ of ['tracked', 'cached']) await page.getByText('Add it').first().click();
    await page.keyboard.press('Control+Enter');
    await eventually(() => statusOf(page)).toBe(ENDED);
    expect([await consoleOf(page), await problemsOf(page)]).toEqual([['4'], []]);
  });

  test('Tab indents, and Esc then Tab leaves the editor, as the page says', async () => {
    const { page } = await open('playground', width);
    const pressAll = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () => page.evaluate(() => document.activeElement.id);
    await typeCode(page, 'one');
    await pressAll('Tab', 'Tab', 'Shift+Tab');
    expect(await sourceOf(page)).toBe('  one');

    const hint = page.locator(`#${await editorOf(page).getAttribute('aria-describedby')}`);
    expect(await hint.innerText()).toContain('press Esc, then Tab');
    await pressAll('Escape', 'Tab');
    expect(await focused()).toBe('run');
    await pressAll('Shift+Tab', 'Tab');
    expect(await sourceOf(page)).toBe('    one');
    await pressAll('Control+a', 'Escape', 'Tab');
    expect([await focused(), await sourceOf(page)]).toEqual(['run', '    one']);
  });

  test('each example has its own undo history, which ends at the example', async () => {
    const { page } = await open('playground', width);
    const undoAll = async () => {
      for (let count = 0; count < 12; count++) await editorOf(page).press('Control+z');
    };
    const getter = await sourceOf(page);
    await undoAll();
    expect(await sourceOf(page)).toBe(getter);

    await typeAtEnd(page, ' // one');
    await press(page, 'Method');
    const method = await sourceOf(page);
    await typeAtEnd(page, ' // two');
    await undoAll();
    expect(await sourceOf(page)).toBe(method);
    await press(page, 'Getter (edited)');
    expect(await sourceOf(page)).toBe(`${getter} // one`);

    await press(page, 'Restore');
    expect(await sourceOf(page)).toBe(getter);
    await page.keyboard.press('Control+z');
    expect(await sourceOf(page)).toBe(`${getter} // one`);
    await undoAll();
    expect([await sourceOf(page), await textsOf(page, '.edited')]).toEqual([getter, []]);
  });

  test('an edit is there after a reload, after Back and in a new tab', async () => {
    const { page } = await open('model', width);
    const expectSource = (text, tab = page) => eventually(() => sourceOf(tab)).toBe(text);
    await page.getByRole('link', { name: 'Playground' }).click();
    await press(page, 'Method');
    await typeCode(page, 'mine');
    await page.reload();
    await expectSource('mine');
    expect(await statusOf(page)).toBe('Not run yet.');
    expect(await textsOf(page, '.edited[aria-pressed=true]')).toEqual(['Method']);

    for (const leave of [
      () => press(page, 'Eager'),
      () => page.getByRole('link', { name: 'Model' }).click(),
      () => page.goto('about:blank'),
    ]) {
      await leave();
      await page.goBack();
      await editorOf(page).waitFor();
      await expectSource('mine');
    }
    await page.goBack();
    await eventually(() => sourceOf(page)).toContain('class Text');
    await page.goForward();
    await expectSource('mine');

    const other = await page.context().newPage();
    await other.goto(page.url().replace(/:method$/, ''));
    await expectSource('mine', other);
    await typeCode(other, 'other');
    await page.reload();
    await expectSource('mine');
  });

  test.each(['SWC', 'Babel'])('%s marks a syntax error at its place', async (compiler) => {
    const { page } = await open('playground', width);
    await page.getByRole('radio', { name: compiler }).check();
    const ours = `import { cached } from 'cachedprop';\n`;
    for (const [code, place, marked] of [
      ['let a;\nconst b = ;', '2:11', ';'],
      [`${ours}class A { @cached get x() { return + ; } }`, '2:38', ';'],
      // SWC's parser lets this one through.
      [`${ours}class A { @cached get x() {} } let twice, twice;`, '2:43', 'twice'],
    ]) {
      await typeCode(page, code);
      await press(page, 'Run');
      expect(await problemsOf(page)).toEqual([expect.stringMatching(`^${place} SYNTAX_ERROR: `)]);
      expect(await marksOf(page)).toEqual([marked]);
      expect(await textsOf(page, '#run-status, #agreement')).toEqual([
        'Not run: it does not compile.',
        '✓ Both refuse it',
      ]);
    }
  });
});

test('only a name of ours that nothing declares gets a hint', async () => {
  const { page } = await open('playground');
  await editorOf(page).fill(`type Listener = (cached: boolean) => void;
interface Store { peek(warm: boolean): void }
const watch = { tracked: 1 };
profile(watch.tracked, profile, toString);`);
  await eventually(() => textsOf(page, '.problems code')).toEqual([
    "import { profile } from 'cachedprop/testing';",
  ]);
});

test('with no storage and no clipboard, the page says so and shows a link', async () => {
  const { page } = await open('model');
  await page.evaluate(() => {
    Storage.prototype.getItem =
      Storage.prototype.setItem =
      navigator.clipboard.writeText =
        () => {
          throw new DOMException('Denied', 'SecurityError');
        };
  });
  await page.getByRole('link', { name: 'Playground' }).click();
  await typeCode(page, 'mine');
  expect(await page.textContent('#notice')).toMatch(/^This browser will not store your edit/);
  await press(page, 'Method');
  await press(page, 'Getter (edited)');
  await press(page, 'Copy link');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const { page: reader } = await open(new URL(link).hash.slice(1));
  expect(await sourceOf(reader)).toBe('mine');
});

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
  expect(await textsOf(page, '#examples .edited')).toEqual(['Getter']);

  await page.getByLabel('Lay it out').uncheck();
  await eventually(outputLines).toBe(3);
  await page.getByRole('radio', { name: 'Babel' }).check();
  await eventually(outputLines).toBeGreaterThan(10);
  expect(await output()).toContain('istanbul ignore next');

  // Here SWC's output has an empty statement more.
  await source.fill(
    `import { cached } from 'cachedprop';\nclass A {}\nclass B { @cached second() {} }`,
  );
  await eventually(output).toContain('#second');
  expect(await page.textContent('#agreement')).toBe('✓ Both emit the same code');
});

test('a link restores the code, and does not run it', async () => {
  const code = `console.log('é😀 <b>#%&+');\n// second line`;
  const { page: author } = await open('playground');
  await author.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await author.getByRole('textbox', { name: 'Source' }).fill(code);
  await press(author, 'Copy link');
  await eventually(() => author.textContent('#notice')).toBe('The link is copied.');
  const link = await author.evaluate(() => navigator.clipboard.readText());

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

  // An edit of it is kept too.
  await typeAtEnd(page, ' and more');
  await page.reload();
  await eventually(() => sourceOf(page)).toBe(`${code} and more`);
  await press(page, 'Restore');
  expect(await sourceOf(page)).toBe(code);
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
