// A release of a small repository with the real runtime. Its pnpm commands are only recorded.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { release } from '../src/release.ts';

// The first release loads the compilers.
vi.setConfig({ testTimeout: 60_000 });

const RELEASED = 'packages/fixtures/released';
const page = (version) => `# Upgrading to ${version}
npm install tarballs/cachedprop-${version}.tgz tarballs/cachedprop-swc-plugin-${version}.tgz
Code that 0.9.0 compiled still runs.`;
const manifest = (version, rest) => JSON.stringify({ ...rest, version }, null, 2);
const FILES = {
  'README.md': page('0.9.0'),
  'docs/upgrading.md': page('0.9.0'),
  'packages/cachedprop/package.json': manifest('0.9.0'),
  'packages/swc/package.json': manifest('0.9.0'),
  'packages/core/package.json': manifest('0.0.0', { private: true }),
  [`${RELEASED}/0.9.0.ts`]: '// Frozen.',
};

let root, pnpm;
const read = (file) => readFileSync(path.join(root, file), 'utf8');
const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });

beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
  pnpm = vi.fn();
  for (const [file, text] of Object.entries(FILES)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  const dist = path.join(import.meta.dirname, '../../cachedprop/dist');
  cpSync(dist, `${root}/packages/cachedprop/dist`, { recursive: true });
  git('init');
  git('add', '.');
  return () => rmSync(root, { recursive: true });
});

test('it sets the versions, and leaves private packages and earlier releases alone', async () => {
  await release(root, '0.10.0', pnpm);
  expect(Object.fromEntries(Object.keys(FILES).map((file) => [file, read(file)]))).toEqual({
    ...FILES,
    'README.md': page('0.10.0'),
    'docs/upgrading.md': page('0.10.0'),
    'packages/cachedprop/package.json': manifest('0.10.0'),
    'packages/swc/package.json': manifest('0.10.0'),
  });
});

test('it freezes the output, and a runtime that runs by itself', async () => {
  await release(root, '0.10.0', pnpm);
  expect(readdirSync(path.join(root, RELEASED)).sort()).toEqual([
    '0.10.0.ts',
    '0.9.0.ts',
    'field-parts-0.10.0.js',
    'parts-0.10.0.js',
    'reader-0.10.0.js',
    'runtime-0.10.0.js',
  ]);
  expect(read(`${RELEASED}/0.10.0.ts`)).toContain('cachedprop/runtime');
  for (const name of ['reader', 'runtime']) {
    const program = `import { memoize } from './${RELEASED}/${name}-0.10.0.js';
      const make = memoize(() => ({}));
      console.log(make(1) === make(1), make(1) === make(2));`;
    const options = { cwd: root, encoding: 'utf8', stdio: 'pipe' };
    expect(execFileSync(process.execPath, ['-e', program], options)).toBe('true false\n');
  }
});

test('it builds, packs and checks those tarballs, and does not publish', async () => {
  await release(root, '0.10.0', pnpm);
  expect(pnpm.mock.calls.map(([args, env]) => [args.at(-1), env])).toEqual([
    ['build:packages', undefined],
    ['packages/fixtures/test/released.test.ts', undefined],
    ['tarballs', undefined],
    ['test/tarballs.test.ts', { TARBALLS: path.join(root, 'tarballs') }],
  ]);
});

test('a failed check stops it, and it can be run again', async () => {
  pnpm.mockImplementation((args) => {
    if (args.includes('vitest')) throw new Error('A test failed.');
  });
  await expect(release(root, '0.10.0', pnpm)).rejects.toThrow('A test failed.');
  expect(pnpm).toHaveBeenCalledTimes(2);
  await expect(release(root, '0.10.0', () => {})).resolves.toBeUndefined();
});

test.each([
  ['', 'is not a version'],
  ['v1.0.0', 'is not a version'],
  ['1.0', 'is not a version'],
  ['0.8.12', 'comes before 0.9.0'],
  ['0.9.0', `frozen already`],
])('it refuses "%s", and changes nothing', async (version, message) => {
  await expect(release(root, version, pnpm)).rejects.toThrow(message);
  expect([git('diff'), git('ls-files', '--others'), pnpm.mock.calls]).toEqual(['', '', []]);
});
