import { gzipSync } from 'node:zlib';
import { rewrite } from '@cachedprop/swc';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import { rollup } from 'rollup';
import ts from 'typescript-js';
import { scratchFile, times } from './subject.ts';

const compiled = (source: string): string => rewrite(source, { filename: 'a.js' })?.code ?? source;

/** As `vite build` makes it: Rolldown with its minifier. */
export async function minified(module: string): Promise<string> {
  const input = scratchFile(module);
  const [{ code }] = (
    await rolldown.build({
      input,
      external: ['react'],
      write: false,
      output: { minify: true, comments: false },
    })
  ).output;
  return code;
}

/** As `tsc` alone builds it, which keeps the decorators and adds its helpers for them. */
export const uncompiled = (source: string): string =>
  ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
  }).outputText;

export async function sizeOf(source: string): Promise<{ minified: number; gzipped: number }> {
  const code = await minified(compiled(source));
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}

export const WHOLE_API = `export * from 'cachedprop'; export * from 'cachedprop/runtime';`;

export function withGetters(count: number): string {
  const getters = times(
    count,
    (index) => `@cached get total${index}() { return this.items.length + ${index}; }`,
  );
  return `import { cached } from 'cachedprop'; export class Cart { ${getters.join('\n')} }`;
}

const GETTER = 'get total()';
const METHOD = 'total(count)';

/** For each option: the least that can be written with it, and a member that takes it. */
export const OPTIONS: Record<string, [options: string, member: string]> = {
  name: [`name: 'total'`, GETTER],
  ttl: ['ttl: 5', GETTER],
  deps: ['deps: (self) => [self.items]', GETTER],
  around: ['around: (compute) => compute()', GETTER],
  dispose: ['dispose: (value) => value.close()', GETTER],
  shared: ['shared: true', GETTER],
  max: ['max: 5', METHOD],
  key: ['key: (count) => count', METHOD],
  storage: [`storage: '_total'`, GETTER],
  onSet: [`onSet: 'store'`, GETTER],
  onDelete: ['onDelete: (self) => self.clear()', GETTER],
  computed: ['computed: globalThis.computed', GETTER],
  store: ['store: globalThis.store', `async ${METHOD}`],
};

export function withOption(name: string): string {
  const [options, member] = OPTIONS[name]!;
  return `import { cached } from 'cachedprop';
    export class Cart { @cached({ ${options} }) ${member} { return this.items.length; } }`;
}

export const WITH_METHOD: string = `import { cached } from 'cachedprop';
  export class Cart { @cached ${METHOD} { return this.items.length * count; } }`;

/** The same as `withGetters(1)`, and a class that has a tracked field and a getter that follows it. */
export const WITH_TRACKING: string = `${withGetters(1)} import { tracked } from 'cachedprop';
  export class Rate { @tracked accessor tax = 0; @cached get factor() { return 1 + this.tax; } }`;

/** The same with a plain field, whose array is followed, and with both ways to hear of a change. */
export const WITH_MODEL: string = `${withGetters(1)} import { tracked } from 'cachedprop';
  export { watch } from 'cachedprop';
  export { useTracked } from 'cachedprop/react';
  export class List { @tracked items = []; @cached get count() { return this.items.length; } }`;

/** Two calls, since Rolldown fits a function that is called once to its arguments. */
export const withMemoized = (options: string = ''): string => `import { memoize } from 'cachedprop';
  export const double = memoize((n) => n * 2, ${options}), half = memoize((n) => n / 2, ${options});`;

const UNUSED = `import { cached } from 'cachedprop';
  class Base {}
  export class Unused {
    @cached get a() { return 1; }
    set a(value) {}
    @cached static get b() { return 2; }
    @cached c(n) { return n; }
  }
  export class UnusedDerived extends Base { @cached get a() { return 1; } }
  export const UnusedExpression = class { @cached get a() { return 1; } };
  export const used = 'kept';`;

export const BUNDLERS: Record<string, (input: string) => Promise<string>> = {
  async Rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    return (await bundle.generate({})).output[0].code;
  },
  Rolldown: async (input) => (await rolldown.build({ input, write: false })).output[0].code,
  async esbuild(input) {
    const options = { bundle: true, format: 'esm', write: false } as const;
    return (await esbuild.build({ ...options, entryPoints: [input] })).outputFiles[0]!.text;
  },
};

/** What a bundler keeps of a module with unused cached classes, without comments or white space. */
export async function remainsOfUnused(bundler: string): Promise<string> {
  const module = JSON.stringify(scratchFile(compiled(UNUSED)));
  const code = await BUNDLERS[bundler]!(
    scratchFile(`import { used } from ${module}; console.log(used);`),
  );
  return esbuild.transformSync(code, { minifyWhitespace: true, legalComments: 'none' }).code.trim();
}
