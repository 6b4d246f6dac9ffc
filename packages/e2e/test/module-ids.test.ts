import { mkdirSync, symlinkSync } from 'node:fs';
import cachedprop from '@cachedprop/unplugin/vite';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { scratchFolder } from '../support/project.ts';
import { run, writeFiles } from '../support/shell.ts';

/** It logs its label, and runs only if it was compiled. */
const moduleFor = (label, from = 'cachedprop') => `import { cached } from '${from}';
  class A { @cached get #label() { return ${JSON.stringify(label)}; } log() { console.log(this.#label); } }
  new A().log();`;

const importing = (ids) => ids.map((id) => `import ${JSON.stringify(id)};`).join('\n');

async function linesOf(folder, code) {
  writeFiles(folder, { 'out.cjs': code });
  return (await run('node out.cjs', folder)).trim().split('\n');
}

/** Serves modules from memory, under exactly these ids. */
const serving = (modules) => ({
  name: 'memory',
  enforce: 'pre',
  resolveId: (id) => (id in modules ? id : `\0${id}` in modules ? `\0${id}` : null),
  load: (id) => modules[id],
});

describe.each(
  Object.keys(BUNDLERS).flatMap((name) => ['swc', 'babel'].map((compiler) => [name, compiler])),
)('%s with %s', (name, compiler) => {
  const bundle = (folder, options, others) =>
    BUNDLERS[name](folder, { compiler, ...options }, others);

  test('compiles every extension, a linked package, and an import source', async () => {
    const folder = scratchFolder();
    const files = ['a.js', 'b.mjs', 'c.ts', 'd.mts', 'e.jsx', 'f.tsx', 'ü (1) [x].ts'];
    writeFiles(folder, {
      ...Object.fromEntries(files.map((file) => [file, moduleFor(file)])),
      'g.cts': moduleFor('g.cts'),
      'linked/index.js': moduleFor('linked'),
      'cache.js': `export { cached } from 'cachedprop';`,
      'h.js': moduleFor('h.js', './cache.js'),
      'main.js': importing(
        [...files, 'g.cts', 'h.js', 'node_modules/linked/index.js'].map((file) => `./${file}`),
      ),
    });
    mkdirSync(`${folder}/node_modules`);
    symlinkSync(`${folder}/linked`, `${folder}/node_modules/linked`);
    const code = await bundle(folder, { importSources: ['./cache.js'] });
    expect(await linesOf(folder, code)).toEqual([...files, 'g.cts', 'h.js', 'linked']);
  });

  test('leaves out what `include` and `exclude` say', async () => {
    const folder = scratchFolder();
    const misuse = `import { cached } from 'cachedprop'; export class A { @cached field = 1 }`;
    writeFiles(folder, { 'main.js': importing(['./skip/a.js']), 'skip/a.js': misuse });
    const outcome = (options) => bundle(folder, options).catch(String);
    expect(await outcome({})).toContain('CACHED_ON_FIELD');
    expect(await outcome({ include: '**/skip/**' })).toContain('CACHED_ON_FIELD');
    expect(await outcome({ exclude: ['**/skip/**'] })).not.toContain('CACHED_ON_FIELD');
    expect(await outcome({ include: /main\.js$/ })).not.toContain('CACHED_ON_FIELD');
  });

  test('a wide `include` sends no data to the parser', async () => {
    const folder = scratchFolder();
    const data = '{ "uses": "cachedprop", "scope": "@cachedprop" }';
    for (const file of ['./data.json', './notes.yaml']) {
      writeFiles(folder, { 'main.js': importing([file]), [file]: data });
      // Some bundlers have no loader for it, and say so themselves.
      const outcome = (options) => bundle(folder, options).catch(String);
      expect(await outcome({ include: `${folder}/**` })).toBe(await outcome({}));
    }
  });

  // Rollup and Rolldown leave queries to plugins, so the next test covers them.
  if (!name.startsWith('roll')) {
    test('compiles a file that is imported with a query', async () => {
      const folder = scratchFolder();
      writeFiles(folder, { 'main.js': importing(['./a.ts?v=1']), 'a.ts': moduleFor('a') });
      for (const include of [undefined, '**/*.ts', /\.ts$/, /\?v=1/])
        expect(await linesOf(folder, await bundle(folder, { include }))).toEqual(['a']);
      writeFiles(folder, { 'a.ts': moduleFor('a').replace('get #label()', 'field; get #label()') });
      const outcome = (options) => bundle(folder, options).catch(String);
      expect(await outcome({})).toContain('CACHED_ON_FIELD');
      expect(await outcome({ exclude: '**/a.ts' })).not.toContain('CACHED_ON_FIELD');
    });
  }

  if (/vite|roll/.test(name)) {
    test('compiles virtual modules, queries and Windows paths', async () => {
      const folder = scratchFolder();
      const ids = [
        '\0virtual:a',
        'virtual:b',
        '\0c.js',
        '/app/d.js?x=y',
        '/app/E.vue?vue&type=script&lang.js',
        'C:\\app\\src\\f.js',
      ];
      writeFiles(folder, { 'main.js': importing(ids.map((id) => id.replace('\0', ''))) });
      const modules = Object.fromEntries(ids.map((id, index) => [id, moduleFor(`${index}`)]));
      const code = await bundle(folder, {}, [serving(modules)]);
      expect(await linesOf(folder, code)).toEqual(ids.map((_, index) => `${index}`));
    });

    test('compiles another extension if `include` names it', async () => {
      const folder = scratchFolder();
      writeFiles(folder, { 'main.js': importing(['./a.es6']), 'a.es6': moduleFor('a') });
      expect(await linesOf(folder, await bundle(folder, { include: '**/*.es6' }))).toEqual(['a']);
    });

    test('leaves a dependency alone under a Windows path', async () => {
      const folder = scratchFolder();
      const id = 'C:\\app\\node_modules\\library\\index.js';
      writeFiles(folder, { 'main.js': importing([id]) });
      const plugins = [serving({ [id]: `import 'cachedprop'; @ (` })];
      const errorWith = (options) => bundle(folder, options, plugins).catch(String);
      expect(await errorWith({ exclude: [] })).toMatch(
        /SYNTAX_ERROR|\[plugin cachedprop\]|index\.js: Unexpected/,
      );
      expect(await errorWith({})).not.toMatch(
        /SYNTAX_ERROR|\[plugin cachedprop\]|index\.js: Unexpected/,
      );
    });
  }
});

test.each([
  [{ compiler: 'tsc' }, /"compiler" must be 'swc' or 'babel', not tsc/],
  [
    { includes: [] },
    /unknown option "includes". The options are compiler, include, exclude, importSources/,
  ],
  [{ exclude: 5 }, /"exclude" must be a glob/],
  ['swc', /the options must be an object/],
])('a wrong option says what to type: %j', (options, message) => {
  expect(() => cachedprop(options)).toThrow(message);
});
