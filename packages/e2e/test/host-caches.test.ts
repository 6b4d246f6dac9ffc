import { cpSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

/** Gives the project its own copy of one of our packages, which a test may then change. */
function ownCopyOf(project, name) {
  const scope = path.join(project.folder, 'node_modules/@cachedprop');
  const origin = realpathSync(path.join(scope, name));
  rmSync(scope);
  for (const part of ['dist', 'package.json']) {
    cpSync(path.join(origin, part), path.join(scope, name, part), { recursive: true });
  }
  symlinkSync(path.join(origin, 'node_modules'), path.join(scope, name, 'node_modules'));
  return `node_modules/@cachedprop/${name}`;
}

const SOURCES = '{ importSources: process.env.SOURCE ? [process.env.SOURCE] : [] }';
const WEBPACK_CACHE = "module.exports = { cache: { type: 'filesystem' },";

const HOSTS = {
  Jest: {
    project: 'jest-swc',
    plugin: 'swc',
    prepare: (project) =>
      project.edit(
        'jest.config.js',
        "'@cachedprop/swc/jest'",
        `['@cachedprop/swc/jest', ${SOURCES}]`,
      ),
    command: 'jest --cacheDirectory .cache report',
  },
  webpack: {
    project: 'webpack',
    plugin: 'unplugin',
    prepare(project) {
      project.edit('webpack.config.js', 'module.exports = {', WEBPACK_CACHE);
      project.edit('webpack.config.js', 'cachedprop()', `cachedprop(${SOURCES})`);
    },
    command:
      'webpack --mode development --devtool source-map && node --enable-source-maps dist/main.js',
  },
};

// The options come from the environment, so no file that the host watches changes with them.
test.each(Object.keys(HOSTS))(
  'the cache of %s notices our options and our version',
  async (host) => {
    const { project: name, plugin, prepare, command } = HOSTS[host];
    const project = new Project(name);
    const copy = ownCopyOf(project, plugin);
    prepare(project);
    writeFiles(project.folder, { 'src/cache.ts': `export { cached, eager } from 'cachedprop';` });
    project.edit('src/model.ts', "'cachedprop'", "'./cache'");
    const build = (source) => project.run(`export SOURCE=${source}; ${command}`);

    expectReport(await build('./cache'));
    await expect(build('')).rejects.toThrow();
    expectReport(await build('./cache'));

    // A later release, whose output differs.
    const files = (await project.run(`grep -l 'return %member%.read' ${copy}/dist/*`))
      .trim()
      .split('\n');
    for (const file of files)
      project.edit(file, 'return %member%.read(this);', "throw new Error('later release');");
    project.edit(`${copy}/package.json`, '"version": "', '"version": "9');
    await expect(build('./cache')).rejects.toThrow(/^(Error:| +) later release/m);
  },
);
