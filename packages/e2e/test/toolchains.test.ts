import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { MISUSE, expectReport } from '../support/report.ts';

const withBabel = (config) => (project) =>
  project.edit(config, 'cachedprop()', "cachedprop({ compiler: 'babel' })");
const withLoader = (project) =>
  project.edit('package.json', '--mode', '--config loader.config.js --mode');
const withType = (from, to) => (project) => project.edit('package.json', from, to);

describe.each([
  ...[
    ['vitest', 'vitest.config.js'],
    ['rollup', 'rollup.config.js'],
    ['rolldown', 'rolldown.config.js'],
    ['webpack', 'webpack.config.js'],
    ['rspack', 'rspack.config.js'],
    ['esbuild', 'build.js'],
  ].flatMap(([name, config]) => [
    [name, 'with SWC'],
    [name, 'with Babel', withBabel(config)],
  ]),
  ['webpack', 'with the loader', withLoader],
  ['rspack', 'with the loader', withLoader],
  ['tsdown', ''],
  ['tsup', ''],
  ['jest-babel', ''],
  ['jest-swc', ''],
  ['babel-7', ''],
  ['babel-8', ''],
  ['node', 'as ESM'],
  ['node', 'as CommonJS', withType('"module"', '"commonjs"')],
  ['nest', ''],
])('%s %s', (name, _, adjust) => {
  test('compiles, maps a stack trace, and refuses a misuse', async () => {
    const project = new Project(name);
    adjust?.(project);
    expectReport(await project.buildAndStart());
    project.addMisuse();
    await expect(project.buildAndStart()).rejects.toThrow(MISUSE);
  });
});
