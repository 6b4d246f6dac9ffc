import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';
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

test('under tsx, a store key has the written name, or `onStoreError` is told', async () => {
  const project = new Project('uncompiled');
  writeFiles(project.folder, {
    'tsconfig.json': '{}',
    'script.mts': `import { cacheOf, cached } from 'cachedprop';
      const store = { get() {}, set() {}, delete: (key) => console.log(key) };
      class Prices {
        static current = () => Prices;
        @cached({ store, onStoreError: (error) => console.log(error.message) })
        static async find(id) {}
      }
      await cacheOf(Prices, 'find').delete(1);`,
  });
  expect(await project.run('tsx script.mts')).toMatch(
    /^cachedprop: _Prices\.find: .*name for Prices.*option "name"\.\ncachedprop:1:"_Prices\.find"/,
  );
  expect(await project.run(`tsx ${HOOK} script.mts`)).toBe('cachedprop:1:"Prices.find":static:1\n');
});
