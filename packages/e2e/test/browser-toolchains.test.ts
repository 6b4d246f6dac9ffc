import { rmSync } from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { MISUSE, expectReportThroughMap } from '../support/report.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const reports = [];
  page.on(
    'console',
    (message) => message.text().startsWith('REPORT') && reports.push(message.text()),
  );
  await page.goto(url);
  return { page, reports };
}

describe.each(['swc', 'babel'])('Vite with %s', (compiler) => {
  function create() {
    const project = new Project('vite');
    project.edit('vite.config.js', 'cachedprop()', `cachedprop({ compiler: '${compiler}' })`);
    return project;
  }

  test('builds the page and its worker', async () => {
    const project = create();
    await project.buildAndStart();
    const { page, reports } = await open(
      await project.serve('vite preview --host 127.0.0.1 --port'),
    );
    await soon(async () => expect(await page.title()).toBe('total 20'));
    await expectReportThroughMap(reports[0]);
    project.addMisuse();
    await expect(project.buildAndStart()).rejects.toThrow(MISUSE);
  });

  test('the dev server picks up an edit, and shows a misuse', async () => {
    const project = create();
    const { page, reports } = await open(await project.serve('vite --host 127.0.0.1 --port'));
    await soon(async () => expect(await page.title()).toBe('total 20'));
    await expectReportThroughMap(reports[0]);
    project.edit('src/model.ts', 'this.rate * 10', 'this.rate * 100');
    await soon(() => expect(reports.at(-1)).toContain('[1,400,1,400,2]'));
    project.addMisuse();
    expect(await page.locator('vite-error-overlay .message-body').textContent()).toMatch(MISUSE);
  });
});

test.each(['--turbopack', '--webpack'])('Next.js with %s', async (bundler) => {
  const project = new Project('next');
  rmSync(`${project.folder}/src/report.test.ts`);
  project.edit(
    'next.config.ts',
    'turbopack: {',
    'productionBrowserSourceMaps: true, experimental: { serverSourceMaps: true }, turbopack: {',
  );
  await project.run(`next build ${bundler}`);
  const { page } = await open(await project.serve('next start --hostname 127.0.0.1 --port'));
  await expectReportThroughMap(await page.textContent('#server'));
  await expectReportThroughMap(await page.textContent('#client'));
  project.addMisuse();
  await expect(project.run(`next build ${bundler}`)).rejects.toThrow(MISUSE);
});
