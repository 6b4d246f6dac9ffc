import { expect, test } from 'vitest';
import { MIXED_PROJECT } from '../support/node-hook-files.ts';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

test.each(['main.ts', 'main.mts'])('the Node hook mixes module systems from %s', async (main) => {
  const project = new Project('node');
  writeFiles(project.folder, MIXED_PROJECT);
  expect(await project.run(`node --import @cachedprop/swc/register mixed/${main}`)).toBe('ok\n');
});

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
