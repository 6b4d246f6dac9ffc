// The packages as users get them, outside the checkout, on the oldest Node that we support.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { HOOK_ENTRIES, writeHookProjects } from '../support/node-hook-files.ts';
import { NODE_PACKAGE } from '../support/nodes.ts';
import { expectReport } from '../support/report.ts';
import { E2E, REPOSITORY, run, writeFiles } from '../support/shell.ts';

const PACKAGES = ['cachedprop', 'babel-plugin', 'swc', 'unplugin'];
const manifestOf = (name) =>
  JSON.parse(readFileSync(`${REPOSITORY}/packages/${name}/package.json`, 'utf8'));
const oldest = (name, peer) =>
  `${peer}@${/[\d.]+/.exec(manifestOf(name).peerDependencies[peer])[0]}`;

const root = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));
const tarballOf = (name) => `${root}/${name}.tgz`;

function createProject(name, files = {}) {
  const folder = path.join(root, name);
  cpSync(`${E2E}/program`, `${folder}/src`, {
    recursive: true,
    filter: (file) => !file.endsWith('.test.ts'),
  });
  writeFiles(folder, { 'package.json': '{ "private": true }', ...files });
  return { folder, shell: (command) => run(command, folder, `${folder}/node_modules/.bin`) };
}

const configOf = (file) => readFileSync(`${E2E}/projects/${file}`, 'utf8');
const NPM_INSTALL = 'npm install --no-audit --no-fund --prefer-offline';
const START = 'node --enable-source-maps dist/main.js';

// `prepack` would rebuild the packages under the other tests. The install from Git runs it.
beforeAll(async () => {
  for (const name of PACKAGES)
    await run(
      `pnpm pack --ignore-scripts --out ${tarballOf(name)}`,
      `${REPOSITORY}/packages/${name}`,
    );
});

describe('from tarballs, with npm, on Node 20 and the oldest peers', () => {
  let shell, folder;
  beforeAll(async () => {
    ({ shell, folder } = createProject('npm', {
      'babel.config.json': configOf('babel-7/babel.config.json'),
    }));
    const peers = [
      oldest('swc', '@swc/core'),
      oldest('babel-plugin', '@babel/core'),
      'react@18.0.0',
    ];
    const tools = ['cli', 'preset-env', 'preset-typescript'].map((name) => `@babel/${name}@7.24`);
    const node = `${NODE_PACKAGE}@20.19.0`;
    await shell(
      `${NPM_INSTALL} ${[...PACKAGES.map(tarballOf), ...peers, ...tools, 'esbuild@0.28', 'reflect-metadata', node].join(' ')}`,
    );
    expect(await shell('node --version')).toMatch(/^v20\./);
  });

  test.each(['module', 'commonjs'])('the Node hook runs the program as %s', async (type) => {
    writeFiles(folder, { 'src/package.json': JSON.stringify({ type }) });
    expectReport(await shell('node --import @cachedprop/swc/register src/main.ts'));
    rmSync(`${folder}/src/package.json`);
  });

  test('the Node hook mixes module systems and resolves as tsc does', async () => {
    writeHookProjects(folder);
    for (const entry of HOOK_ENTRIES)
      expect(await shell(`node --import @cachedprop/swc/register ${entry}`), entry).toBe('ok\n');
  });

  test('`transform` works in loose mode, and keeps the rest of it', async () => {
    writeFiles(folder, {
      'loose/model.js': `const { cached, tracked } = require('cachedprop');
        class Base { set plain(value) { console.log('assigned'); } }
        class Model extends Base {
          plain = 0;
          @cached get bare() { return []; }
          @cached({ ttl: 600000 }) get timed() { return []; }
          @cached method(a) { return [a]; }
          @cached static get all() { return []; }
        }
        class Tax { @tracked accessor rate = 1; @cached get twice() { return this.rate * 2; } }
        const [model, tax] = [new Model(), new Tax()];
        const reads = [() => model.bare, () => model.timed, () => model.method(1), () => Model.all];
        console.log(reads.every((read) => read() === read()), tax.twice, (tax.rate++, tax.twice));`,
      'loose/.swcrc': '{ "jsc": { "target": "es2020", "loose": true } }',
      'loose.cjs': `const source = require('node:fs').readFileSync('loose/model.js', 'utf8');
        const jsc = { target: 'es2020', loose: true };
        eval(require('@cachedprop/swc').transformSync(source, { jsc, isModule: false }).code);`,
    });
    for (const command of ['loose.cjs', '--import @cachedprop/swc/register loose/model.js'])
      expect(await shell(`node --no-warnings ${command}`), command).toBe('assigned\ntrue 2 4\n');
  });

  test('Babel builds the program', async () => {
    expectReport(
      await shell(`babel src --out-dir dist --extensions .ts --source-maps && ${START}`),
    );
  });

  test.each(['swc', 'babel'])('esbuild builds the program with %s', async (compiler) => {
    writeFiles(folder, {
      'build.mjs': configOf('esbuild/build.js').replace(
        'cachedprop()',
        `cachedprop({ compiler: '${compiler}' })`,
      ),
    });
    expectReport(await shell(`node build.mjs && ${START}`));
  });

  test('every entry point loads by import and by require', async () => {
    const entries = PACKAGES.map(manifestOf).flatMap(({ name, exports }) =>
      Object.keys(exports).map((subpath) => name + subpath.slice(1)),
    );
    for (const entry of entries) {
      const script = `const required = require('${entry}'); import('${entry}').then((imported) => console.log(
        JSON.stringify([required, imported.default ?? imported].map((each) => [typeof each, Object.keys(each).sort()]))))`;
      writeFiles(folder, { 'load.cjs': script });
      const [required, imported] = JSON.parse(await shell('node --no-warnings load.cjs'));
      expect(required, entry).toEqual(imported);
    }
  });

  test.each(['swc', 'babel'])('every fixture case passes with %s', async (compiler) => {
    const cases = `${folder}/fixtures-${compiler}`;
    for (const part of ['cases', 'support'])
      cpSync(`${REPOSITORY}/packages/fixtures/${part}`, `${cases}/${part}`, { recursive: true });
    cpSync(`${E2E}/support/run-cases.mjs`, `${cases}/run-cases.mjs`);
    writeFiles(cases, { 'package.json': '{ "type": "module" }' });
    const count = readdirSync(`${cases}/cases`, { recursive: true }).filter((file) =>
      /\/[^_].*\./.test(file),
    ).length;
    expect(await shell(`node --expose-gc ${cases}/run-cases.mjs ${compiler}`)).toBe(
      `${count} passed\n`,
    );
  });

  test('copies of the runtime agree: ESM, CommonJS and another install', async () => {
    cpSync(`${folder}/node_modules/cachedprop`, `${folder}/other/node_modules/cachedprop`, {
      recursive: true,
    });
    writeFiles(folder, {
      'other/base.mts': `import { cached, eager } from 'cachedprop';
        @eager export class Base { @cached get first() { return {}; } }`,
      'copies.mts': `import assert from 'node:assert/strict';
        import { createRequire } from 'node:module';
        import * as esm from 'cachedprop';
        import { Base } from './other/base.mts';
        class Model extends Base { rate = 2; @esm.cached get #step() { return this.rate; } }
        const cjs = createRequire(import.meta.url)('cachedprop');
        assert.notEqual(cjs.invalidate, esm.invalidate);
        for (const copy of [esm, cjs]) {
          const model = new Model();
          const { first } = model;
          assert.equal(copy.peek(model, '#step'), 2);
          copy.configure({ enabled: false });
          copy.invalidate(model, 'first');
          assert.notEqual(model.first, first);
          assert.notEqual(model.first, model.first);
          copy.configure({ enabled: true });
        }
        console.log('agreed');`,
    });
    expect(await shell('node --import @cachedprop/swc/register copies.mts')).toBe('agreed\n');
  });

  test('a library that was built with the plugin needs none in its consumer', async () => {
    const build = configOf('esbuild/build.js')
      .replace('src/main.ts', 'src/model.ts')
      .replace('bundle: true', "bundle: true, packages: 'external', format: 'esm'");
    writeFiles(folder, { 'build.mjs': build });
    await shell('node build.mjs');
    const consumer = createProject('consumer', {
      'library.mjs': readFileSync(`${folder}/dist/model.js`, 'utf8'),
      'main.mjs': `import { invalidate } from 'cachedprop'; import { Model } from './library.mjs';
        const model = new Model(2); invalidate(model); console.log(model.total, model.runs);`,
    });
    await consumer.shell(`${NPM_INSTALL} ${tarballOf('cachedprop')}`);
    expect(await consumer.shell('node main.mjs')).toBe('40 2\n');
  });
});

test.each(['swc', 'babel'])('a missing @%s/core says what to type', async (compiler) => {
  const build = configOf('esbuild/build.js').replace(
    'cachedprop()',
    `cachedprop({ compiler: '${compiler}' })`,
  );
  const { shell } = createProject(`no-${compiler}`, { 'build.mjs': build });
  await shell(`${NPM_INSTALL} ${tarballOf('cachedprop')} ${tarballOf('unplugin')} esbuild@0.28`);
  await expect(shell('node build.mjs')).rejects.toThrow(`npm install --save-dev @${compiler}/core`);
});

test('from a git URL, with pnpm', async () => {
  // A repository of the work tree, so that this tests what is not committed yet too.
  const origin = path.join(root, 'origin');
  const tracked = await run('git ls-files -z --cached --others --exclude-standard', REPOSITORY);
  const deleted = await run('git ls-files -z --deleted', REPOSITORY);
  for (const file of tracked.split('\0')) {
    if (file && !deleted.includes(file))
      cpSync(path.join(REPOSITORY, file), path.join(origin, file));
  }
  await run(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test',
    origin,
  );

  const { shell } = createProject('pnpm', {
    'build.mjs': configOf('esbuild/build.js'),
    'babel.cjs': `console.log(require('@babel/core').transformFileSync('src/model.ts', { parserOpts: { plugins: ['typescript'] }, plugins: ['@cachedprop/babel-plugin'] }).code)`,
    'swc.cjs': `console.log(require('@swc/core').transformFileSync('src/model.ts', ${configOf('swc-plugin-cli/.swcrc')}).code)`,
    'pnpm-workspace.yaml': 'dangerouslyAllowAllBuilds: true\n',
  });
  const urls = [...PACKAGES, 'swc-plugin'].map(
    (name) => `'git+file://${origin}#path:/packages/${name}'`,
  );
  await shell(`pnpm add ${urls.join(' ')} @swc/core @babel/core esbuild`);
  expectReport(await shell(`node build.mjs && ${START}`));
  expectReport(await shell('node --import @cachedprop/swc/register src/main.ts'));
  expect(await shell('node babel.cjs')).toContain('cachedprop/runtime');
  expect(await shell('node swc.cjs')).toContain('cachedprop/runtime');
});
