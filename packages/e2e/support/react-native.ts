import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { scratchFolder } from './project.ts';
import { E2E } from './shell.ts';

const PROJECT = path.join(E2E, 'projects/react-native');
const fromProject = createRequire(path.join(PROJECT, 'package.json'));

const HERMES_BINARY = path.join(
  path.dirname(fromProject.resolve('hermes-engine-cli/package.json')),
  process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin',
  'hermes',
);

export interface Engine {
  name: string;
  /** Metro tells the preset what to lower. */
  profile: string;
  command: string[];
  /** Files that stand in for modules, and those that run first. */
  alias: Record<string, string>;
  prelude: string[];
}

/** This profile lowers classes, with private fields in loose mode. */
export const HERMES: Engine = {
  name: 'the default profile, on Hermes',
  profile: 'default',
  command: [HERMES_BINARY, '-w', '-Xmicrotask-queue'],
  alias: { 'node:assert/strict': path.join(E2E, 'hermes/assert.js') },
  prelude: [path.join(E2E, 'hermes/host.js')],
};

/** The Hermes that npm ships has no classes, so the profile that keeps them runs on Node. */
export const STABLE: Engine = {
  name: 'the hermes-stable profile, on Node',
  profile: 'hermes-stable',
  command: [process.execPath, '--expose-gc'],
  alias: {},
  prelude: [],
};

/** Only a file that has these gets a decorators transform. */
const OTHERS_DECORATORS = /\s@(?!cached|eager|tracked|cp\.)\w|support\/decorators/;

const compiled = new Map<string, string>();

/** With the project's configuration. As under Metro, that compiles libraries too. */
function compile(source: string, filename: string, { profile }: Engine): string {
  const key = `${profile} ${filename} ${source}`;
  if (!compiled.has(key)) {
    const options = {
      filename,
      cwd: PROJECT,
      caller: { name: 'metro', unstable_transformProfile: profile },
      plugins: OTHERS_DECORATORS.test(source.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''))
        ? [['@babel/plugin-proposal-decorators', { version: 'legacy' }]]
        : [],
    };
    compiled.set(key, fromProject('@babel/core').transformSync(source, options).code);
  }
  return compiled.get(key)!;
}

function resolve(request: string, importer: string): string {
  if (request.startsWith('@babel/runtime/')) return fromProject.resolve(request);
  const typed = path.join(path.dirname(importer), request.replace(/\.js$/, '.ts'));
  return request.endsWith('.js') && existsSync(typed)
    ? typed
    : createRequire(importer).resolve(request);
}

/** One script, with each module in a function as Metro has it. It prints `Done.` if all goes well. */
function bundleOf(engine: Engine, file: string, source: string): string {
  const ids = new Map<string, number>();
  const modules: string[] = [];

  function add(name: string, text?: string): number {
    if (ids.has(name)) return ids.get(name)!;
    const id = ids.size;
    ids.set(name, id);
    text ??= readFileSync(name, 'utf8');
    const code = (name.includes('@babel/runtime') ? text : compile(text, name, engine)).replace(
      /\brequire\(["']([^"']+)["']\)/g,
      (call, request: string) =>
        isBuiltin(request) && !engine.alias[request]
          ? call
          : `__load(${add(engine.alias[request] ?? resolve(request, name))})`,
    );
    modules[id] = `function (module, exports) {\n${code}\n}`;
    return id;
  }

  const entries = [...engine.prelude.map((name) => add(name)), add(file, source)];
  return `var __modules = [${modules.join(',\n')}], __loaded = [];
    function __load(id) {
      if (!__loaded[id]) __modules[id]((__loaded[id] = { exports: {} }), __loaded[id].exports);
      return __loaded[id].exports;
    }
    Promise.resolve([${entries.join()}].map(__load).pop().default)
      .then(function (main) { return main && main(); })
      .then(function () { console.log('Done.'); }, function (error) { console.log(error.stack); });`;
}

/** Runs a program and then its default export. It gives what they print, or throws if either fails. */
export function runOn(engine: Engine, file: string, source: string): string {
  const bundle = path.join(scratchFolder(), 'bundle.cjs');
  writeFileSync(bundle, bundleOf(engine, file, source));
  const [command, ...flags] = engine.command;
  const { stdout, stderr, status } = spawnSync(command!, [...flags, bundle], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (status !== 0 || !stdout.endsWith('Done.\n')) throw new Error(`${stdout}${stderr}`);
  return stdout.slice(0, -'Done.\n'.length);
}
