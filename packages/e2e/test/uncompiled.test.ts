import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';

const HOOK = '--import @cachedprop/swc/register';

test.each([
  ['Deno', 'module', 'DENO_DIR=.cache DENO_NO_UPDATE_CHECK=1 deno run plain/main.ts'],
  ['tsx', 'module', 'tsx plain/main.ts'],
  ['tsx', 'commonjs', 'tsx plain/main.ts'],
  ['ts-jest', 'commonjs', 'jest plain --preset ts-jest --cacheDirectory .cache'],
])('%s runs the decorators uncompiled, as %s', async (_, type, command) => {
  const project = new Project('uncompiled');
  project.edit('package.json', 'commonjs', type);
  expect(await project.run(command)).toMatch(/^1,10,10,4,4,30 .*#one.*needs the plugin/m);
});

test.each(['module', 'commonjs'])('the Node hook compiles for tsx, as %s', async (type) => {
  const project = new Project('uncompiled');
  project.edit('package.json', 'commonjs', type);
  expectReport(await project.run(`tsx ${HOOK} src/main.ts`));
});

test.each([`node ${HOOK} --import tsx`, `NODE_OPTIONS='${HOOK}' tsx`])(
  'the Node hook refuses to be overruled: %s',
  async (command) => {
    await expect(new Project('uncompiled').run(`${command} src/main.ts`)).rejects.toThrow(
      'tsx was loaded after our hook',
    );
  },
);
