// The tarballs beside other versions of their hosts than the workspace has.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectReport } from '../support/report.ts';
import { E2E, REPOSITORY, run, writeFiles } from '../support/shell.ts';

const read = (file) => readFileSync(path.join(REPOSITORY, file), 'utf8');
const PACKAGES = ['cachedprop', 'babel-plugin', 'swc', 'swc-plugin', 'unplugin'];
const CANARY = '19.3.0-canary-ff8f88fc-20260915';
const OLDEST_RSPACK = /oldest supported versions .*Rspack (\d+\.\d+)/.exec(
  read('docs/setup.md'),
)[1];

const folder = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const shell = (command) => run(command, folder, `${folder}/node_modules/.bin`);

beforeAll(async () => {
  const dependencies = {
    react: CANARY,
    '@rspack/core': `${OLDEST_RSPACK}.0`,
    '@swc/core': '1',
    // The last one that has package exports off by default.
    metro: '0.81',
    '@react-native/babel-preset': '0.78',
    '@babel/core': '7',
    '@babel/runtime': '7',
  };
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, dependencies }) });
  cpSync(`${E2E}/program`, `${folder}/src`, { recursive: true });
  // `test:e2e` has built them.
  for (const name of PACKAGES)
    await run(
      `pnpm pack --ignore-scripts --out ${folder}/${name}.tgz`,
      `${REPOSITORY}/packages/${name}`,
    );
  await shell('npm install --no-audit --no-fund --prefer-offline ./*.tgz');
});

test('npm installs us beside a React canary', async () => {
  const script = `require('react').version + ' ' + typeof require('cachedprop/react').useTracked`;
  expect(await shell(`node -p "${script}"`)).toBe(`${CANARY} function\n`);
});

test.each(['rspack/rspack', 'rspack/loader', 'swc-plugin-rspack/rspack'])(
  'the oldest Rspack builds the program with %s.config.js',
  async (name) => {
    writeFiles(folder, {
      'rspack.config.js': read(`packages/e2e/projects/${name}.config.js`),
      'build.js': `const config = { ...require('./rspack.config.js'), mode: 'development', devtool: 'source-map' };
        require('@rspack/core').rspack(config, (error, stats) => {
          if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
        });`,
    });
    expectReport(await shell('node build.js && node --enable-source-maps dist/main.js'));
  },
);

test.each([false, true])('Metro finds every entry point, with package exports %s', async (on) => {
  const { exports } = JSON.parse(read('packages/cachedprop/package.json'));
  const imports = Object.keys(exports).map((subpath) => `import 'cachedprop${subpath.slice(1)}';`);
  writeFiles(folder, {
    'babel.config.js': read('packages/e2e/projects/react-native/babel.config.js'),
    'metro.config.js': `module.exports = {
      resolver: { unstable_enablePackageExports: ${on}, useWatchman: false },
      cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + '/.cache' })],
      fileMapCacheDirectory: __dirname,
      maxWorkers: 1,
    };`,
    'index.js': `${imports.join('\n')} import './src/main';`,
  });
  await shell('metro build index.js --out bundle.js --minify false');
  expect(await shell('node bundle.js')).toContain('"facts":[1,40,1,40,2]');
});

test('a stack trace through the runtime names its sources', async () => {
  writeFiles(folder, { 'throw.mjs': `import { memoize } from 'cachedprop'; memoize(5);` });
  await expect(shell('node --enable-source-maps throw.mjs')).rejects.toThrow(
    /at .*cachedprop.src.api.memoize\.ts:\d+/,
  );
});
