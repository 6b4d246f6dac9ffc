import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { originalPlace } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  const expectText = (selector, text) =>
    soon(async () => expect(await page.textContent(selector)).toBe(text));
  return { page, expectText };
}

/** `file:line:column` of some text. */
function placeOf(project, file, text) {
  const lines = project.read(file).split(text)[0].split('\n');
  return `${file.split('/').at(-1)}:${lines.length}:${lines.at(-1).length + 1}`;
}

/** Gives the start of the error that is then due. */
function addMisuse(project, file, before) {
  project.edit(file, before, `@cached misuse = 1; ${before}`);
  return `${placeOf(project, file, '@cached misuse')}: CACHED_ON_FIELD`;
}

/** What each project's `Shop` must show. Its class is in a module of its own. */
const SHOPS = {
  async vue({ page, expectText }) {
    const expectTotals = (totals) =>
      soon(async () =>
        expect(await page.locator('#shop output').allTextContents()).toEqual(totals),
      );
    await expectTotals(['10, runs 1', '10, runs 1']);
    await page.click('#shop .add');
    await expectTotals(['30, runs 2', '30, runs 2']);
    // The first component's render made the value.
    await page.click('#shop .close');
    await expectText('#shop p', 'closed');
    await page.click('#shop .add');
    await expectTotals(['50, runs 3']);
  },
  async svelte({ page, expectText }) {
    await expectText('#shop p', '1 1, 2 2, 3 3, 4 4, tax 2, {"runs":4}');
    await page.click('#shop .add');
    await expectText('#shop p', '10 10, 12 12, 14 14, 16 16, tax 4, {"runs":8}');
  },
};

describe.each([
  ['vue', 'swc', 'first'],
  ['vue', 'babel', 'last'],
  ['svelte', 'swc', 'last'],
  ['svelte', 'babel', 'first'],
])('%s with %s, listed %s', (framework, compiler, order) => {
  const NAMES = ['Plain', 'Typed'];
  const fileOf = (name) => `src/${name}.${framework}`;

  function create() {
    const project = new Project(framework);
    const plugins = [`cachedprop({ compiler: '${compiler}' })`, `${framework}()`];
    if (order === 'last') plugins.reverse();
    project.edit('vite.config.js', `cachedprop(), ${framework}()`, plugins.join());
    const plain = project.read(fileOf('Typed')).replace(/ lang="ts"|: number/g, '');
    writeFiles(project.folder, { [fileOf('Plain')]: plain });
    return project;
  }

  async function expectWorking(project, { page, expectText }) {
    await SHOPS[framework]({ page, expectText });
    for (const name of NAMES) {
      await expectText(`#${name} p`, 'total 20 20, count 2, runs 1');
      await expectText(`#${name} output`, '2');
      await page.click(`#${name} .add`);
      await expectText(`#${name} output`, '4');
      await expectText(`#${name} p`, 'total 30 30, count 3, runs 2');
      const logged = page.waitForEvent('console', (message) => message.text().startsWith('STACK'));
      await page.click(`#${name} .throw`);
      // A minifier may drop `new`.
      expect(
        ['new Error', "Error('"].map((text) => placeOf(project, fileOf(name), text)),
      ).toContain((await originalPlace((await logged).text())).split('/').at(-1));
    }
  }

  test('builds, maps a stack trace, and refuses a misuse', async () => {
    const project = create();
    await project.buildAndStart();
    const url = await project.serve('vite preview --host 127.0.0.1 --port');
    await expectWorking(project, await open(url));
    const error = addMisuse(project, fileOf('Plain'), '@cached get broken');
    await expect(project.buildAndStart()).rejects.toThrow(error);
  });

  test('the dev server updates a component in place, and shows a misuse until it is gone', async () => {
    const project = create();
    const tab = await open(await project.serve('vite --host 127.0.0.1 --port'));
    const { page, expectText } = tab;
    await expectWorking(project, tab);
    await page.evaluate('window.notReloaded = true');

    for (const name of NAMES) {
      project.edit(fileOf(name), '<p>total', '<p>sum');
      // Vue keeps a component's state when only its template has changed.
      await expectText(
        `#${name} p`,
        framework === 'vue' ? 'sum 30 30, count 3, runs 2' : 'sum 20 20, count 2, runs 1',
      );
      // The watcher drops a change that follows another at once.
      await page.waitForTimeout(100);
      project.edit(fileOf(name), 'return 10', 'return 100');
      await expectText(`#${name} p`, 'sum 200 200, count 2, runs 1');
    }
    expect(await page.evaluate('window.notReloaded')).toBe(true);

    const error = addMisuse(project, fileOf('Plain'), '@cached get broken');
    expect(await page.textContent('vite-error-overlay .message-body')).toContain(error);
    await page.waitForTimeout(100);
    // Svelte sends no update for code that it has sent before, so the repair must be new.
    project.edit(fileOf('Plain'), '@cached misuse', 'mended');
    await page.waitForSelector('vite-error-overlay', { state: 'detached' });
    await expectText('#Plain p', 'sum 200 200, count 2, runs 1');
  });
});

describe.each(['swc', 'babel'])('Astro with %s', (compiler) => {
  const ASTRO = 'env ASTRO_TELEMETRY_DISABLED=1 ASTRO_DISABLE_UPDATE_CHECK=true astro';
  // Without `--ignore-lock` Astro may leave the server running in the background.
  const LOCALLY = '--ignore-lock --host 127.0.0.1 --port';
  const PAGE = 'src/pages/index.astro';

  function create() {
    const project = new Project('astro');
    project.edit('astro.config.mjs', 'cachedprop()', `cachedprop({ compiler: '${compiler}' })`);
    project.edit('astro.config.mjs', '{ vite', '{ devToolbar: { enabled: false }, vite');
    return project;
  }

  async function expectWorking({ expectText }) {
    await expectText('#server', 'total 20 20, runs 1; total 20 20, runs 2');
    await expectText('#tracked', '2 4');
    await expectText('#client', 'ticks 1 1');
  }

  test('builds, and refuses a misuse in a script', async () => {
    const project = create();
    await project.run(`${ASTRO} build`);
    await expectWorking(await open(await project.serve(`${ASTRO} preview ${LOCALLY}`)));
    const error = addMisuse(project, PAGE, '@cached get #first');
    await expect(project.run(`${ASTRO} build`)).rejects.toThrow(error);
  });

  test('the dev server picks up an edit, maps a stack trace, and shows a misuse', async () => {
    const project = create();
    const stack = `(() => { try { cart.broken } catch (error) { return error.stack } })()`;
    project.edit(PAGE, '<p id="client">', `<pre>{${stack}}</pre><p id="client">`);
    const tab = await open(await project.serve(`${ASTRO} dev ${LOCALLY}`));
    await expectWorking(tab);
    // Astro's own map of the frontmatter has no columns.
    const line = placeOf(project, PAGE, 'new Error').replace(/\d+$/, '');
    expect((await tab.page.textContent('pre')).split('\n')[1]).toContain(line);
    project.edit(PAGE, '++this.ticks', '(this.ticks += 5)');
    await tab.expectText('#client', 'ticks 5 5');
    const error = addMisuse(project, PAGE, '@cached get broken');
    expect(await tab.page.textContent('vite-error-overlay #message-content')).toContain(error);
  });
});
