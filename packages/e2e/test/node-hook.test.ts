import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMONJS_FILES, MAPPED_BUNDLE } from '../support/commonjs-files.ts';
import { HOOK_ENTRIES, writeHookProjects } from '../support/node-hook-files.ts';
import { installNodes } from '../support/nodes.ts';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';
import { E2E, writeFiles } from '../support/shell.ts';

const HOOK = '--import @cachedprop/swc/register';

// Node 20 is in the tests of installs. Hooks became synchronous in 22.15, and were mended after 24.11.
const VERSIONS = ['22.15.0', '22', '24.11.0', '24'];

describe('on each release of Node', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let nodes;
  beforeAll(async () => void (nodes = await installNodes(folder, VERSIONS)));

  test.each(VERSIONS)('%s mixes module systems and resolves as tsc does', async (version) => {
    const project = new Project('node');
    writeHookProjects(project.folder);
    for (const entry of HOOK_ENTRIES)
      expect(await project.run(`${nodes[version]} ${HOOK} ${entry}`), entry).toBe('ok\n');
    project.edit('package.json', '"type": "module",', '');
    expectReport(await project.run(`${nodes[version]} ${HOOK} src/main.ts`));
  });
});

function projectWith(files) {
  const project = new Project('node');
  writeFiles(project.folder, { 'package.json': '{}', ...files });
  return project;
}

const outputOf = (files, main = 'main.ts') => projectWith(files).run(`node ${HOOK} ${main}`);
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

/** Gives the project a release of TypeScript, and what the program prints when that has built it. */
function buildWithTsc(project, name) {
  const installed = realpathSync(path.join(E2E, 'node_modules', name));
  symlinkSync(installed, path.join(project.folder, 'node_modules/typescript'));
  return project.run(
    'node node_modules/typescript/bin/tsc --noCheck --lib es5 --outDir out && node out/main.js',
  );
}

describe('gives what tsc gives', () => {
  const FIELDS = `class Base { set a(value: number) { console.log('assigned'); } }
    class Model extends Base { a = 1; b?: number; }
    console.log(Object.keys(new Model()));`;

  test.each([
    ['typescript-5', {}, 'assigned\n[]\n'],
    ['typescript-5', { module: 'nodenext' }, "[ 'a', 'b' ]\n"],
    ['typescript-6', {}, "[ 'a', 'b' ]\n"],
  ])('for fields, with no target: %s %j', async (name, options, expected) => {
    const project = projectWith({
      'tsconfig.json': JSON.stringify({ compilerOptions: options, files: ['main.ts'] }),
      'main.ts': FIELDS,
    });
    expect(await buildWithTsc(project, name)).toBe(expected);
    expect(await project.run(`node ${HOOK} main.ts`)).toBe(expected);
  });

  test.each([
    ['plain', { module: 'commonjs', esModuleInterop: true }],
    ['c#', { module: 'commonjs', esModuleInterop: false }],
  ])('for imports and exports in CommonJS, in the folder %s, with %j', async (folder, options) => {
    const compilerOptions = { ...options, target: 'es2022', allowJs: true, sourceMap: true };
    const files = {
      ...COMMONJS_FILES,
      'tsconfig.json': JSON.stringify({
        compilerOptions: { ...compilerOptions, resolveJsonModule: true, outDir: 'out' },
      }),
    };
    const project = projectWith({ 'c/tsconfig.json': tsconfig({ module: 'nodenext' }) });
    writeFiles(path.join(project.folder, folder), files);
    const run = (command) => project.run(`cd '${folder}' && node ${command}`);
    await run(`${E2E}/node_modules/typescript-5/bin/tsc --noCheck --lib es5`);
    const expected = await run('--enable-source-maps out/main.js');
    expect(expected).toMatch(/^bare sees 1\n[^]*\nthe caller goes on\nlate sees 8\n$/);
    expect(await run(`${HOOK} main.ts`)).toBe(expected);
  });

  const ACCESSORS = `const seen: unknown[] = [];
    Object.assign(Reflect, { metadata: (key: string, type: any) => () => void (key === 'design:type' && seen.push(type.name)) });
    const doubled = (_: object, __: string, { get, set }: PropertyDescriptor): any =>
      ({ set, get() { return get!.call(this) * 2; } });
    const key = () => (seen.push('key'), 'computed');
    abstract class Model {
      first = 1;
      /* é accessor */ @doubled /* accessor */ protected accessor second: number = this.first + 1;
      accessor #third = 3
      accessor 'fourth'!: string
      accessor [key()] = 5;
      static accessor shared = 6;
      abstract accessor absent: number;
      get all() { return [this.second, ++this.#third, this.fourth, (this as any).computed]; }
    }
    declare class Ambient { accessor x: number; }
    class Child extends Model { override accessor absent = 7; }
    Child.shared++;
    console.log(JSON.stringify([new Child().all, new Child(), Model.shared, seen]));`;

  test.each([true, false])(
    'for `accessor` under experimentalDecorators, with useDefineForClassFields %s',
    async (useDefineForClassFields) => {
      const compilerOptions = {
        target: 'es2022',
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
        useDefineForClassFields,
      };
      const project = projectWith({
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }),
        'main.ts': ACCESSORS,
      });
      const expected = '[[4,4,null,5],{"first":1},7,["key","Number"]]\n';
      expect(await buildWithTsc(project, 'typescript-5')).toBe(expected);
      expect(await project.run(`node ${HOOK} main.ts`)).toBe(expected);
    },
  );
});

test('a stack trace is right beside a lowered `accessor`', async () => {
  const main = `import { cached } from 'cachedprop';
class A { accessor a = 1; @cached get #b() { throw new Error(); } c = this.#b; }
new A();`;
  await expect(
    outputOf({ 'tsconfig.json': tsconfig({ experimentalDecorators: true }), 'main.ts': main }),
  ).rejects.toThrow(/main\.ts:2:52\)/);
});

test('`import()` in CommonJS still loads what `require` cannot', async () => {
  const files = {
    'waits.mts': 'export const a: number = await 1;',
    'detected.js': 'export const a = await 2;',
    'typed.ts': 'export default 5;',
    'node_modules/only/package.json': '{ "exports": { "import": "./a.mjs" } }',
    'node_modules/only/a.mjs': 'export const a = 3;',
    'main.ts': `const url = require('node:url').pathToFileURL(__dirname + '/typed.ts');
      const names = ['./waits.mjs', './detected.js', 'only', 'data:text/javascript,export const a = 4', url];
      Promise.all(names.map((name) => import(name))).then((all) => console.log(all.map((each) => each.a ?? each.default).join()));`,
  };
  expect(await outputOf(files, '--no-warnings main.ts')).toBe('1,2,3,4,5\n');
});

test('a bundle with a source map keeps its exports, its order and its map', async () => {
  const main = `console.log(require('./bundle').seen.join());`;
  expect(await outputOf({ ...MAPPED_BUNDLE, 'main.ts': main })).toMatch(/^1,.*two\.ts:5:1\)/);
});

const CALLS_NAMESPACE = `import * as assert from 'node:assert'; console.log(typeof assert);`;

test('follows `esModuleInterop: false`', async () => {
  const files = { 'tsconfig.json': tsconfig({ esModuleInterop: false }) };
  expect(await outputOf({ ...files, 'main.ts': CALLS_NAMESPACE })).toBe('function\n');
});

describe('with a .swcrc', () => {
  const jsc = { target: 'es2022', parser: { syntax: 'typescript' } };
  const config = JSON.stringify({
    test: '\\.ts$',
    jsc,
    module: { type: 'commonjs', noInterop: true },
  });

  test('keeps its module options, from the entry for the file, above the working directory', async () => {
    const project = projectWith({
      '.swcrc': `[{ "test": "\\\\.js$" }, /* TypeScript */ ${config},]`,
      'app/main.ts': `${CALLS_NAMESPACE} class A { accessor a: number = 1; } console.log(new A().a);`,
    });
    expect(await project.run(`cd app && node ${HOOK} main.ts`)).toBe('function\n1\n');
  });

  test('keeps import attributes', async () => {
    const files = {
      '.swcrc': JSON.stringify({ jsc }),
      'data.json': '42',
      'main.mts': `import data from './data.json' with { type: 'json' }; console.log(data);`,
    };
    expect(await outputOf(files, 'main.mts')).toBe('42\n');
  });
});

test('refuses a tsconfig that it cannot read', async () => {
  await expect(
    outputOf({ 'tsconfig.json': '{ "compilerOptions": ', 'main.ts': '' }),
  ).rejects.toThrow(/cannot read the tsconfig of \S+main\.ts.*tsconfig\.json/);
});

describe('encodings', () => {
  const text = `import { cached } from 'cachedprop';
    class A { @cached get #a() { return 'é'; } a = this.#a; }
    console.log(new A().a);`;
  const run = (bytes) => {
    const project = projectWith({});
    writeFileSync(path.join(project.folder, 'main.ts'), bytes);
    return project.run(`node ${HOOK} main.ts`);
  };

  test.each([
    ['UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s after a byte-order mark', async (_, bytes) => {
    expect(await run(bytes)).toBe('é\n');
  });

  test('refuses UTF-16 without one', async () => {
    await expect(run(Buffer.from(text, 'utf16le'))).rejects.toThrow('main.ts looks like UTF-16');
  });

  test('warns of a code page', async () => {
    expect(await run(Buffer.from(text, 'latin1'))).toContain(
      'main.ts:2 has bytes that are not UTF-8',
    );
  });
});
