import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { MISUSE, expectReport } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

/** Each of these names cachedprop and has an `@`, and none is for us. */
const BYSTANDERS = {
  'src/style.css': `@media print { a::after { content: 'cachedprop' } }`,
  'src/skip/a.js': `import { cached } from 'cachedprop'; export class A { @cached field = 1 }`,
};

describe.each(['swc', 'babel'])('with %s', (compiler) => {
  function create() {
    const project = new Project('vite-5');
    const options = `{ compiler: '${compiler}', exclude: ['**/skip/**', /node_modules/] }`;
    project.edit('vite.config.js', 'cachedprop()', `cachedprop(${options})`);
    writeFiles(project.folder, BYSTANDERS);
    return project;
  }

  test("Vite 5's dev server, which ignores hook filters, compiles only what it should", async () => {
    const project = create();
    const url = await project.serve('vite --host 127.0.0.1 --port');
    const get = async (file) => {
      const response = await fetch(url + file);
      expect(response.status, file).toBe(200);
      return response.text();
    };
    expect(await get('src/model.ts')).toContain('/runtime');
    expect(await get('package.json?import')).toContain('export const name = "e2e-vite-5"');
    expect(await get('src/style.css')).toContain('@media print');
    expect(await get('src/skip/a.js')).toContain('@cached field');
  });

  test('Vitest 2 imports package.json, maps a stack trace, and refuses a misuse', async () => {
    const project = create();
    project.edit(
      'src/report.test.ts',
      'import { report }',
      `import { name } from '../package.json';
      test('JSON', () => expect(name).toBe('e2e-vite-5'));
      import { report }`,
    );
    const output = await project.run('vitest run --globals');
    expect(output).toMatch(/RUN +v2\.[^]*2 passed/);
    expectReport(output);
    project.addMisuse();
    await expect(project.run('vitest run --globals')).rejects.toThrow(MISUSE);
  });
});

test("Vite 5's build compiles a virtual module, which Rollup's id filter would refuse", async () => {
  const project = new Project('vite-5');
  const code = `import { cached } from 'cachedprop';
    class A { @cached get #x() { return 'virtual'; } log() { console.log(this.#x); } } new A().log();`;
  project.edit(
    'vite.config.js',
    'cachedprop()',
    `cachedprop(), {
      resolveId: (id) => (id === 'virtual:a' ? '\\0virtual:a' : null),
      load: (id) => (id === '\\0virtual:a' ? ${JSON.stringify(code)} : null),
    }`,
  );
  writeFiles(project.folder, { 'src/main.ts': `import 'virtual:a';` });
  const output = await project.run('vite build --ssr src/main.ts && node dist/main.js');
  expect(output).toMatch(/vite v5\.[^]*\nvirtual\n$/);
});
