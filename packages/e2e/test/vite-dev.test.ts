import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const modelNamed = (name) => `import { cached } from 'cachedprop';
  export class ${name} { @cached get #x() { return '${name} ran'; } get x() { return this.#x; } }`;

async function fetcher(project) {
  const url = await project.serve('vite --host 127.0.0.1 --port');
  return async (file) => {
    const response = await fetch(new URL(file, url));
    expect(response.status, file).toBe(200);
    return (await response.text()).replace(/\/\/# sourceMappingURL=.*/, '');
  };
}

describe.each(['vite', 'vite-5'])('the dev server of %s', (name) => {
  test.each(['**/*.ts', 'src/**'])('with `include: %j` goes by the path', async (include) => {
    const project = new Project(name);
    const options = JSON.stringify({ include, exclude: '**/skipped.ts' });
    project.edit('vite.config.js', 'cachedprop()', `cachedprop(${options})`);
    writeFiles(project.folder, {
      'src/cart.ts': modelNamed('Cart'),
      'src/skipped.ts': modelNamed('Skipped'),
      'src/credits.json': '{ "uses": "cachedprop", "scope": "@cachedprop" }',
      'src/style.css': `@media print { a::after { content: 'cachedprop' } }`,
    });
    const get = await fetcher(project);
    expect(await get('src/cart.ts?worker_file&type=module')).toContain('runtime');
    expect(await get('src/skipped.ts?worker_file&type=module')).not.toContain('runtime');
    expect(await get('src/cart.ts?raw')).toContain('@cached get #x');
    expect(await get('src/credits.json?import')).toContain('export const uses = "cachedprop"');
    expect(await get('src/style.css')).toContain('@media print');
  });

  function withLinkedPackage(config) {
    const project = new Project(name);
    project.edit('vite.config.js', 'plugins:', `${config}, plugins:`);
    writeFiles(project.folder, {
      'models/package.json': '{ "name": "models", "type": "module", "main": "index.ts" }',
      'models/index.ts': modelNamed('Linked'),
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'src/main.ts': `export { Linked } from 'models'; export const later = () => import('./misuse.ts');`,
      'src/misuse.ts': `import { cached } from 'cachedprop'; export class A { @cached field = 1 }`,
    });
    symlinkSync(`${project.folder}/models`, `${project.folder}/node_modules/models`);
    return project;
  }

  test('compiles a linked package in `optimizeDeps`, and scans past a misuse', async () => {
    const project = withLinkedPackage(`optimizeDeps: { include: ['models'] }`);
    writeFiles(project.folder, {
      'run.js': `const { Linked } = await import('./node_modules/.vite/deps/models.js');
        console.log(new Linked().x);`,
      'serve.js': `import { createServer } from 'vite';
        const server = await createServer({ server: { host: '127.0.0.1', port: 0 } });
        await server.listen();
        const { code } = await server.transformRequest('/src/main.ts');
        await server.transformRequest(/"(.*deps.models.*)"/.exec(code)[1]);
        await server.close();`,
    });
    expect(await project.run('node serve.js')).not.toMatch(/scan|CACHED_ON_FIELD/);
    expect(await project.run('node run.js')).toBe('Linked ran\n');
  });

  test('compiles one in `ssr.optimizeDeps`', async () => {
    const project = withLinkedPackage(`ssr: { optimizeDeps: { include: ['models'] } }`);
    writeFiles(project.folder, {
      'run.js': `import { createServer } from 'vite';
        const server = await createServer({ server: { middlewareMode: true, ws: false } });
        const { Linked } = await server.ssrLoadModule('/src/main.ts');
        console.log(new Linked().x);
        await server.close();`,
    });
    expect(await project.run('node run.js')).toContain('Linked ran\n');
    expect(project.read('node_modules/.vite/deps_ssr/models.js')).toContain('Linked ran');
  });
});
