import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUN } from '../support/bun.ts';
import { Project } from '../support/project.ts';
import { MISUSE, expectReport } from '../support/report.ts';
import { E2E, REPOSITORY, writeFiles } from '../support/shell.ts';

const PRELOAD = '@cachedprop/unplugin/bun';

const moduleFor = (label, from = 'cachedprop') => `import { cached } from '${from}';
  class A { @cached get #label() { return '${label}'; } read() { return this.#label; } }
  export default new A().read();`;

describe.each(['swc', 'babel'])('Bun with %s', (compiler) => {
  function create() {
    const project = new Project('bun');
    if (compiler === 'babel') {
      project.edit('build.js', 'cachedprop()', "cachedprop({ compiler: 'babel' })");
      project.edit('bunfig.toml', PRELOAD, './preload.js');
    }
    return project;
  }

  test.each(['run src/main.ts', 'test', 'build.js'])(
    '`bun %s` compiles, maps a stack trace, and refuses a misuse',
    async (command) => {
      const project = create();
      const isBuild = command === 'build.js';
      if (isBuild) rmSync(`${project.folder}/bunfig.toml`);
      const run = () => project.run(`${BUN} ${command}${isBuild ? ` && ${BUN} dist/main.js` : ''}`);
      // JavaScriptCore places a `new` at the constructor's name.
      expectReport((await run()).replace('model.ts:19:15', 'model.ts:19:11'));
      project.addMisuse();
      await expect(run()).rejects.toThrow(MISUSE);
    },
  );

  test('a preload compiles every kind of script, and leaves the other files as they are', async () => {
    const project = create();
    const scripts = ['a.js', 'b.mjs', 'c.ts', 'd.mts', 'e.jsx', 'f.tsx', 'ü (1) [x].ts'];
    writeFiles(project.folder, {
      ...Object.fromEntries(scripts.map((name) => [name, moduleFor(name)])),
      'g.cjs': moduleFor('g.cjs')
        .replace(/import (.*) from (.*);/, 'const $1 = require($2);')
        .replace('export default', 'module.exports ='),
      'plain.cjs': `exports.plain = this === exports;`,
      'main.ts': `for (const name of ${JSON.stringify([...scripts, 'g.cjs', 'c.ts?v=1'])})
          console.log((await import('./' + name)).default);
        console.log(require('./plain.cjs').plain, require('./package.json').name);
        console.log(require('./required.ts').default);
        console.log((await import('./c.ts?raw')).default.includes('@cached'));`,
      'required.ts': moduleFor('required'),
    });
    expect((await project.run(`${BUN} main.ts`)).trim().split('\n')).toEqual([
      ...scripts,
      'g.cjs',
      'c.ts',
      'true e2e-bun',
      'required',
      'true',
    ]);
  });
});

test('options that are given late take the place of the defaults', async () => {
  const project = new Project('bun');
  project.edit('bunfig.toml', PRELOAD, './preload.js');
  writeFiles(project.folder, {
    'preload.js': `const { default: cachedprop } = await import('${PRELOAD}');
      await Bun.sleep(1);
      Bun.plugin(cachedprop({ importSources: ['./cache.js'], exclude: '**/skip.js' }));`,
    'cache.js': `export { cached } from 'cachedprop';`,
    'a.js': moduleFor('a', './cache.js'),
    'skip.js': moduleFor('skip'),
    'main.js': `console.log((await import('./a.js')).default);
      await import('./skip.js').catch((error) => console.log(error.message));`,
  });
  expect(await project.run(`${BUN} main.js`)).toMatch(/^a\n.*#label.*plugin/);
});

test('a build compiles files in memory, and leaves a script that it loads as text', async () => {
  const project = new Project('bun');
  rmSync(`${project.folder}/bunfig.toml`);
  writeFiles(project.folder, {
    'src/a.ts': moduleFor('disk'),
    'src/b.mts': moduleFor('b'),
    'src/main.ts': `import a from './a.ts'; import b from './b.mts';
      console.log(a, b.includes('@cached'));`,
  });
  const files = JSON.stringify({ './src/a.ts': moduleFor('memory') });
  project.edit('build.js', 'plugins:', `files: ${files}, loader: { '.mts': 'text' }, plugins:`);
  expect(await project.run(`${BUN} build.js && ${BUN} dist/main.js`)).toBe('memory true\n');
});

test('the manual quotes this configuration', () => {
  const configuration = readFileSync(`${E2E}/projects/bun/bunfig.toml`, 'utf8');
  expect(readFileSync(`${REPOSITORY}/docs/bun.md`, 'utf8')).toContain(configuration);
});
