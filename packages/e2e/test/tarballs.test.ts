import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { E2E, REPOSITORY, run } from '../support/shell.ts';

const PUBLISHED = globSync(`${REPOSITORY}/packages/*/package.json`)
  .map((file) => ({ ...JSON.parse(readFileSync(file, 'utf8')), folder: path.dirname(file) }))
  .filter((manifest) => !manifest.private);

const root = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A release gives the folder of those that it has packed, in `TARBALLS`. */
async function tarballOf({ name, version, folder }) {
  const { TARBALLS } = process.env;
  const tarball = `${TARBALLS ?? root}/${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  // `test:e2e` has built it.
  if (!TARBALLS) await run(`pnpm pack --ignore-scripts --out ${tarball}`, folder);
  return tarball;
}

test('the published packages are found', () => {
  expect(PUBLISHED.map(({ name }) => name)).toContain('cachedprop');
});

test.each(PUBLISHED)('$name is clean under publint and are-the-types-wrong', async (manifest) => {
  const tarball = await tarballOf(manifest);
  const check = (command) => run(`${command} ${tarball}`, E2E, `${E2E}/node_modules/.bin`);
  expect(await check('publint --strict')).toContain('All good');
  // The strict profile has every resolution mode, `node10` among them.
  expect(await check('attw --profile strict --no-definitely-typed')).toContain(
    manifest.main?.endsWith('.wasm') ? 'does not contain types' : 'No problems found',
  );
  expect(await check('tar -tf')).toMatch(/LICENSE[^]*README\.md|README\.md[^]*LICENSE/);
});
