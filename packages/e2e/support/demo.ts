import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './browser.ts';
import { E2E, REPOSITORY, run, serve } from './shell.ts';

const DEMO = `${REPOSITORY}/apps/demo`;
export const SCREENSHOTS: string = `${E2E}/.tmp/screenshots`;

export const DESKTOP = 1200;
export const PHONE = 360;
export const ENDED = 'Ran to its last line.';

type Open = (hash: string, width?: number) => Promise<{ page: Page; requests: string[] }>;

/**
 * Serves the demo for the current suite, and gives the function that opens it as a new visitor.
 * A test fails if its page logs an error or asks another server for anything.
 */
export function serveDemo(from: 'dev server' | 'build'): Open {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;
  /** A build of its own, since other suites run at the same time. */
  let built: string;
  beforeAll(async () => {
    mkdirSync(SCREENSHOTS, { recursive: true });
    built = mkdtempSync(`${E2E}/.tmp/demo-`);
    if (from === 'build') await run(`vite build --outDir '${built}'`, DEMO);
    const command = from === 'build' ? `preview --outDir '${built}'` : 'dev';
    server = await serve(`vite ${command} --host 127.0.0.1 --port`, DEMO);
    browser = await launchChromium();
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
    rmSync(built, { recursive: true, force: true });
  });

  return async (hash, width = DESKTOP) => {
    const context = await browser.newContext({ viewport: { width, height: 660 } });
    const page = await context.newPage();
    const errors: unknown[] = [];
    const requests: string[] = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
      const isOwn = (url: string): boolean => url.replace(/^blob:/, '').startsWith(server.url);
      expect(requests.filter((url) => !isOwn(url))).toEqual([]);
    });
    await page.goto(`${server.url}#${hash}`);
    await page.locator(`#${/\w+/.exec(hash)![0]}-view`).waitFor();
    return { page, requests };
  };
}

export function eventually<T>(read: () => T): ReturnType<typeof expect.poll<T>> {
  return expect.poll(read, { timeout: 30_000 });
}

const plainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');

export async function textsOf(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).allTextContents()).map(plainSpaces);
}

export const consoleOf = (page: Page): Promise<string[]> => textsOf(page, '#console div');
export const statusOf = (page: Page): Promise<string | null> => page.textContent('#run-status');
export const editorOf = (page: Page): Locator => page.getByRole('textbox', { name: 'Source' });

export async function sourceOf(page: Page): Promise<string> {
  return (await textsOf(page, '#source .cm-line')).join('\n');
}

/** The profile's rows, without their times. */
export async function profileOf(page: Page): Promise<string[]> {
  const rows = await page.$$eval('#profile tbody tr', (all) =>
    all.map(({ children }) =>
      [0, 1, 2, 5].map((index) => children[index]!.textContent).join(' | '),
    ),
  );
  return rows.map(plainSpaces).sort();
}

/** The rows of each table in the console. */
export function tablesOf(page: Page): Promise<string[][]> {
  return page.$$eval('#console table', (tables) =>
    tables.map((table) =>
      [...table.children].map((row) =>
        [...row.children].map((cell) => cell.textContent).join(' | '),
      ),
    ),
  );
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).press('Enter');
}

/** Replaces the source, one key at a time. */
export async function typeCode(page: Page, code: string): Promise<void> {
  await editorOf(page).press('Control+a');
  await page.keyboard.type(code);
}

export async function isInView(page: Page, selector: string): Promise<boolean> {
  const { y, height } = (await page.locator(selector).first().boundingBox())!;
  return Math.round(y) >= 0 && Math.floor(y + height) <= page.viewportSize()!.height;
}
