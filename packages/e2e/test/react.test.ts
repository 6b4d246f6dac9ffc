// `projects/react` is Vite's template `react-compiler-ts`, with a cart for its page.
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { E2E, REPOSITORY } from '../support/shell.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });

/** The page, and what it logs: the name of each component that renders, and any error. */
async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const logged = new Set();
  page.on('console', (message) => message.type() === 'debug' || logged.add(message.text()));
  page.on('pageerror', (error) => logged.add(error.message));
  await page.goto(url);
  await soon(() => page.textContent('output')).toBe('Total: 0');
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
