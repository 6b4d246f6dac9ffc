import cachedprop from '@cachedprop/unplugin/nuxt';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const soon = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 });
const textAt = async (url) => (await fetch(url)).text();

/** `shared/` is built for the browser, for the rendered page and for the API. */
async function expectWorking(url) {
  await soon(async () => expect(await textAt(url)).toMatch(/total 10 10, runs 1.*ticks 1 1/));
  expect(JSON.parse(await textAt(`${url}api/cart`))).toEqual({
    cart: 'total 10 10, runs 1',
    stock: [1, 1],
  });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(`${url}shop`);
  await page.click('main button');
  await soon(async () => expect(await page.textContent('#cart')).toBe('total 20 20, runs 2'));
}

test('builds the app and the server, and refuses a misuse on the server', async () => {
  const project = new Project('nuxt');
  await project.run('nuxt build');
  await expectWorking(
    await project.serve(`sh -c 'HOST=127.0.0.1 PORT=$0 node .output/server/index.mjs'`),
  );
  project.edit('server/utils/stock.ts', '  loads = 0', '  @cached loads = 0');
  await expect(project.run('nuxt build')).rejects.toThrow('stock.ts:4:3: CACHED_ON_FIELD');
});

test('the dev server takes options, and picks up an edit', async () => {
  const project = new Project('nuxt');
  const name = "'@cachedprop/unplugin/nuxt'";
  project.edit('nuxt.config.ts', name, `[${name}, { importSources: ['#shared/cache'] }]`);
  project.edit('nuxt.config.ts', 'modules', 'devtools: { enabled: false }, modules');
  writeFiles(project.folder, { 'shared/cache.ts': `export { cached } from 'cachedprop';` });
  for (const file of ['server/utils/stock.ts', 'app/pages/index.vue'])
    project.edit(file, "'cachedprop'", "'#shared/cache'");
  const url = await project.serve('nuxt dev --no-fork --host 127.0.0.1 --port');
  await expectWorking(url);
  project.edit('shared/utils/cart.ts', '* 10', '* 7');
  for (const route of ['', 'api/cart'])
    await soon(async () => expect(await textAt(url + route)).toContain('total 7 7, runs 1'));
});

test('calling the module as if it were a plugin says what to write', () => {
  expect(() => cachedprop()).toThrow("modules: ['@cachedprop/unplugin/nuxt']");
});
