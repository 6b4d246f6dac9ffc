// `projects/react` is Vite's template `react-compiler-ts`, with a cart for its page. The folder
// `src/todos` has another page, with a long list.
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { E2E, REPOSITORY } from '../support/shell.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });

/** The page, and what it logs: the name of each component that renders, and any error. */
async function open(url, [selector, text] = ['output', 'Total: 0']) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const logged = new Set();
  page.on('console', (message) => message.type() === 'debug' || logged.add(message.text()));
  page.on('pageerror', (error) => logged.add(error.message));
  await page.goto(url);
  await soon(() => page.textContent(selector)).toBe(text);
  return { page, logged };
}

async function expectCaretKept(page) {
  await page.fill('input', 'ad');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('bc');
  expect(await page.inputValue('input')).toBe('abcd');
}

function create(compiler = true) {
  const project = new Project('react');
  // The template's own program takes the place of the shared one.
  for (const file of readdirSync(`${E2E}/program`)) rmSync(`${project.folder}/src/${file}`);
  if (!compiler) project.edit('vite.config.ts', '[reactCompilerPreset()]', '[]');
  return project;
}

function logRenders(project) {
  for (const name of ['Basket', 'Note']) {
    project.edit(`src/${name}.tsx`, 'Cart }) {', `Cart }) {\n  console.log('${name}')`);
  }
}

describe.each([
  ['with React Compiler', true],
  ['without React Compiler', false],
])('%s', (_, compiler) => {
  async function expectWorking({ page, logged }) {
    logged.clear();
    await page.click('button');
    await page.click('button');
    await soon(() => page.textContent('output')).toBe('Total: 6');
    expect(await page.locator('li').allTextContents()).toEqual(['tea', 'tea']);
    // The compiler keeps the result of a call outside the hook, since `cart` is the same object.
    expect(await page.textContent('p')).toBe(`inside 2, outside ${compiler ? 0 : 2}`);
    expect([...logged]).toEqual(['Basket']);

    logged.clear();
    await expectCaretKept(page);
    expect([...logged]).toEqual(['Note']);
  }

  test('the build works', async () => {
    const project = create(compiler);
    logRenders(project);
    await project.run('vite build');
    await expectWorking(await open(await project.serve('vite preview --host 127.0.0.1 --port')));
  });

  test('a list of 5,000 rows is selected, edited, filtered and deleted from', async () => {
    const project = create(compiler);
    project.edit('src/main.tsx', './App', './todos/App');
    project.edit('index.html', '</head>', '<script>renders = []</script></head>');
    project.edit('src/todos/List.tsx', 'Todos }) {', "Todos }) {\n  renders.push('list')");
    project.edit('src/todos/List.tsx', 'Todo }) {', 'Todo }) {\n  renders.push(todo.id)');
    await project.run('vite build');
    const url = await project.serve('vite preview --host 127.0.0.1 --port');
    const { page, logged } = await open(url, ['li:last-child span', 'Task 4999']);

    const titles = () =>
      page.$$eval('li > :first-child', (all) => all.map((each) => each.value ?? each.textContent));
    /** What the action rendered: the list, or a row by its id. */
    async function rendersOf(action) {
      await page.evaluate('renders = []');
      await action();
      return page.evaluate('new Promise((done) => setTimeout(() => done(renders)))');
    }
    const click = (row, part) => () => page.click(`li:nth-child(${row + 1}) ${part}`);
    const press = (key) => () => page.keyboard.press(key);

    expect(await rendersOf(click(1, 'span'))).toEqual([1]);
    expect(await rendersOf(click(3, 'span'))).toEqual([1, 3]);

    await page.press('li input', 'Home');
    expect([await rendersOf(press('a')), await rendersOf(press('b'))]).toEqual([[3], [3]]);
    expect(await rendersOf(click(2, 'button'))).toEqual(['list']);
    const left = await titles();
    expect([left.length, ...left.slice(0, 4), left.at(-1)]).toEqual([
      4999,
      'Task 0',
      'Task 1',
      'abTask 3',
      'Task 4',
      'Task 4999',
    ]);

    expect(await rendersOf(() => page.fill('[type=search]', 'Task 499'))).toEqual(['list']);
    expect(await titles()).toHaveLength(11);
    expect(await rendersOf(click(1, 'span'))).toEqual([4990]);
    await page.press('li input', 'End');
    // The filter reads each title, and while the user types it takes a render to run it again.
    expect(await rendersOf(press('!'))).toEqual(['list', 4990]);
    await rendersOf(click(0, 'button'));
    expect((await titles()).slice(0, 2)).toEqual(['Task 4990!', 'Task 4991']);
    // This edit takes the row out of the filter.
    await rendersOf(() => page.fill('li input', 'Done'));
    expect(await titles()).toHaveLength(9);
    await rendersOf(() => page.fill('[type=search]', 'Done'));
    expect(await titles()).toEqual(['Done']);

    // React freezes its elements only in development.
    await page.click('aside button');
    await page.click('h1');
    await soon(() => page.textContent('output')).toBe('Lists');
    expect([...logged]).toEqual([]);
  });

  test('the dev server works, and a hot update keeps the cart', async () => {
    const project = create(compiler);
    logRenders(project);
    const tab = await open(await project.serve('vite --host 127.0.0.1 --port'));
    await expectWorking(tab);
    const { page } = tab;
    project.edit('src/Basket.tsx', '() => cart.total', '() => cart.total * 10');
    await soon(() => page.textContent('output')).toBe('Total: 60');
    await page.click('button');
    await soon(() => page.textContent('output')).toBe('Total: 90');
  });
});

test("the template's type check and lint find nothing", async () => {
  // A repository of its own, or the linter would skip it as ignored by ours.
  expect(await create().run('git init -q && tsc -b && oxlint src vite.config.ts')).toContain(
    'Found 0 warnings and 0 errors',
  );
});

test('an input in a shadow tree keeps its caret', async () => {
  const project = create();
  project.edit('src/main.tsx', "('root')!", "('root')!.attachShadow({ mode: 'open' })");
  const { page } = await open(await project.serve('vite --host 127.0.0.1 --port'));
  await expectCaretKept(page);
});

test("the manual's code is this project's", () => {
  const manual = readFileSync(`${REPOSITORY}/docs/react.md`, 'utf8');
  const files = [...manual.matchAll(/^```tsx\n\/\/ (\S+)\n([^]*?)^```/gm)];
  expect(files).toHaveLength(manual.split('```tsx').length - 1);
  const project = create();
  for (const [, file, code] of files) expect(code.replace(/;$/gm, '')).toBe(project.read(file));
});
