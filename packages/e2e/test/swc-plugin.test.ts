// The program's `#private` cached getter throws unless the plugin has run.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Project, scratchFolder } from '../support/project.ts';
import { MISUSE, expectReport } from '../support/report.ts';
import { E2E, REPOSITORY, run, writeFiles } from '../support/shell.ts';

const PACKAGE = `${REPOSITORY}/packages/swc-plugin`;

/** SWC breaks a long message over lines, each of which starts with a bar. */
const failureOf = (project) =>
  project.buildAndStart().then(
    () => 'It did not fail.',
    ({ message }) => message.replace(/\s*\n[\s|│]*/g, ' '),
  );

describe.each([
  ['cli', '.swcrc'],
  ['nest', '.swcrc'],
  ['jest', 'jest.config.js'],
  ['rspack', 'rspack.config.js'],
])('the Wasm plugin in %s', (name, config) => {
  test('compiles, maps a stack trace, and refuses a misuse and a missing setting', async () => {
    const project = new Project(`swc-plugin-${name}`);
    expectReport(await project.buildAndStart());

    const setting = /"?runPluginFirst"?: true/.exec(project.read(config))[0];
    project.edit(config, setting, setting.replace('true', 'false'));
    expect(await failureOf(project)).toContain('Set "runPluginFirst": true');
    project.edit(config, setting.replace('true', 'false'), setting);

    project.addMisuse();
    expect(await failureOf(project)).toMatch(MISUSE);
  });
});

/** Builds a copy of the package, and gives the plugin's path. */
async function buildCopy(editLayouts = (text) => text) {
  const folder = scratchFolder();
  for (const part of ['build', 'src', 'package.json'])
    cpSync(`${PACKAGE}/${part}`, `${folder}/${part}`, { recursive: true });
  symlinkSync(`${PACKAGE}/node_modules`, `${folder}/node_modules`);
  const read = (file) => readFileSync(`${PACKAGE}/${file}`, 'utf8');
  writeFiles(folder, {
    'tsconfig.json': read('tsconfig.json').replace('../..', REPOSITORY),
    'src/ast/layouts.ts': editLayouts(read('src/ast/layouts.ts')),
  });
  await run(JSON.parse(read('package.json')).scripts.build, folder);
  return `${folder}/dist/plugin.wasm`;
}

test('a build in another folder gives the same bytes', async () => {
  const copy = readFileSync(await buildCopy());
  expect(copy.equals(readFileSync(`${PACKAGE}/dist/plugin.wasm`))).toBe(true);
});

test('under an SWC that is newer than its layouts, it warns and the program runs uncompiled', async () => {
  const outdated = await buildCopy((text) => text.replace(/(LAYOUTS = \{ .*?),.*\}/, '$1 }'));
  for (const [name, config] of [
    ['cli', '.swcrc'],
    ['rspack', 'rspack.config.js'],
  ]) {
    const project = new Project(`swc-plugin-${name}`);
    project.edit(config, '@cachedprop/swc-plugin', outdated);
    writeFiles(project.folder, {
      'src/main.ts': `import { cached } from 'cachedprop';
        class Model { @cached get list() { return []; } }
        const model = new Model();
        console.log('same:', model.list === model.list);`,
    });
    const output = await project.buildAndStart();
    expect(output).toMatch(/main\.ts: This SWC has an AST that the plugin does not know/);
    expect(output).toContain('same: true');
  }
});

test('from a tarball, with npm: it needs no other package, and has its notices', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['cachedprop', 'swc-plugin'])
    await run(`pnpm pack --ignore-scripts --out ${folder}/${name}.tgz`, `${PACKAGE}/../${name}`);
  cpSync(`${E2E}/program`, `${folder}/src`, { recursive: true });
  cpSync(`${E2E}/projects/swc-plugin-cli/.swcrc`, `${folder}/.swcrc`);
  writeFiles(folder, {
    'package.json': '{ "private": true }',
    'build.cjs': `const fs = require('node:fs');
      fs.mkdirSync('dist');
      for (const name of ['main', 'model', 'report']) {
        const { code } = require('@swc/core').transformFileSync('src/' + name + '.ts', { sourceMaps: 'inline' });
        fs.writeFileSync('dist/' + name + '.js', code);
      }`,
  });
  const packages = './cachedprop.tgz ./swc-plugin.tgz @swc/core@1.15.0';
  await run(`npm install --no-audit --no-fund --prefer-offline ${packages}`, folder);

  expectReport(await run('node build.cjs && node --enable-source-maps dist/main.js', folder));
  expect(readdirSync(`${folder}/node_modules/@cachedprop`)).toEqual(['swc-plugin']);
  const notices = readFileSync(`${folder}/node_modules/@cachedprop/swc-plugin/NOTICES.txt`, 'utf8');
  expect(notices).toMatch(/quickjs-wasi[^]*QuickJS-NG[^]*wasi-libc/);
});
