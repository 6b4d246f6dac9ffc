import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

test("the esbuild plugin follows the build's `loader`", async () => {
  const project = new Project('esbuild');
  project.edit('build.js', 'bundle: true', "bundle: true, loader: { '.js': 'jsx' }");
  project.edit('src/main.ts', 'console.log', "import './view.js';\nconsole.log");
  writeFiles(project.folder, {
    'src/view.js': `import { cached } from 'cachedprop'; export class View { @cached get tree() { return <p />; } }`,
  });
  expectReport(await project.buildAndStart());
});

test.each(['jest-swc', 'jest-babel'])('%s leaves generated code out of coverage', async (name) => {
  const project = new Project(name);
  writeFiles(project.folder, {
    'covered/model.ts': `import { cached } from 'cachedprop';
      class Base {}
      export class Bare extends Base { @cached get a() { return 1; } @cached b(n: number) { return n; } }
      export class Options extends Base {
        constructor() { super(); if (Bare.name) return; }
        @cached({ ttl: 5 }) get c() { return 3; }
      }`,
    'covered/model.test.ts': `import { Bare, Options } from './model';
      test('all', () => {
        expect([new Bare().a, new Bare().b(2), new Options().c]).toEqual([1, 2, 3]);
        Object.defineProperty(Bare, 'name', { value: '' });
        new Options();
      });`,
  });
  const output = await project.run('jest covered --coverage --cacheDirectory .cache');
  expect(output).toMatch(/model\.ts +(\| +100 ){4}/);
});

test('the Jest transformer hoists with no globals, and reads UTF-16 and `accessor`', async () => {
  const project = new Project('jest-swc');
  writeFiles(project.folder, {
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  });
  const source = `\ufeffimport { expect, test } from '@jest/globals';
    test('reads', () => expect(new (class { accessor a = 'é'; })().a).toBe('\\u00e9'));`;
  writeFileSync(`${project.folder}/src/wide.test.ts`, source, 'utf16le');
  const output = await project.run(
    'jest imported-jest wide --injectGlobals=false --runInBand --cacheDirectory .cache',
  );
  expect(output).toMatch(/Tests: +5 passed/);
});
