import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { importPattern, withoutQuery } from '@cachedprop/core';
import type {
  TransformResult,
  UnpluginContext,
  UnpluginContextMeta,
  UnpluginFactory,
  UnpluginOptions,
} from 'unplugin';
import type { Compiler } from './compilers/compiler.ts';
import { idFilter, isLastOf } from './filter.ts';
import { kindOf } from './ids.ts';
import { checkOptions, type Options, type Settings } from './options.ts';

/** All that decides the output for a given file. */
export function fingerprint({ compiler, importSources, include, exclude }: Settings): string {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const filters = [include, exclude].map((patterns) => patterns.map(String));
  const inputs = JSON.stringify([version, compiler, importSources, filters]);
  return createHash('sha256').update(inputs).digest('hex').slice(0, 12);
}

/** Loaded at the first use, so that a build with nothing to compile does not pay for them. */
const COMPILERS: Record<Settings['compiler'], () => Promise<{ compiler: Compiler }>> = {
  swc: () => import('./compilers/swc.ts'),
  babel: () => import('./compilers/babel.ts'),
};

/** @param root Where the project's packages are found. */
export function createPlugin(
  options: Options | undefined,
  framework: UnpluginContextMeta['framework'],
  root: () => string = process.cwd,
): UnpluginOptions {
  const settings = checkOptions(options);
  const { importSources } = settings;
  const isLoader = framework === 'webpack' || framework === 'rspack';
  const code = importPattern(importSources);
  const fromDisk = isLoader || framework === 'esbuild';
  const accepts = idFilter(settings);
  /** esbuild gives a file to one plugin, so one that we can do without is left to any after ours. */
  let leavesOptional = false;
  let loading: Promise<{ compiler: Compiler }> | undefined;

  async function compile(host: UnpluginContext, source: string, id: string): Promise<unknown> {
    const kind = kindOf(id, fromDisk);
    // esbuild gives a file to one plugin, and a component has to reach its framework's.
    if (kind === 'other' || (kind === 'component' && framework === 'esbuild')) return undefined;
    const { compiler } = await (loading ??= COMPILERS[settings.compiler]());
    const file = { source, filename: withoutQuery(id) };
    if (kind === 'script') {
      const output = compiler.compile(file, importSources);
      if (!output || (output.optional && leavesOptional)) return undefined;
      return { code: output.code, map: output.map };
    }
    const { compileComponent } = await import('./components/compile-component.ts');
    const warn = (message: string): void => host.warn(message);
    return compileComponent(file, { compiler, importSources, root: root(), warn });
  }

  const transform = {
    // Rollup ignores `enforce`.
    order: 'pre',
    filter: { code },
    handler(this: UnpluginContext, source: string, id: string) {
      // Vite before 6.3 ignores `filter`.
      if (!code.test(source) || !accepts(id)) return undefined;
      return compile(this, source, id) as Promise<TransformResult>;
    },
  };
  return {
    // There the name is part of each module's identity, so a change outdates the cached ones.
    name: isLoader ? `cachedprop-${fingerprint(settings)}` : 'cachedprop',
    enforce: 'pre',
    transform,
    // These would otherwise read every file for us, images too.
    ...(fromDisk && { transformInclude: accepts }),
    esbuild: {
      // The build's own choice for the extension, where unplugin would guess.
      loader: 'default',
      config: ({ plugins }) => void (leavesOptional = !isLastOf(plugins)),
    },
  };
}

export const factory: UnpluginFactory<Options | undefined, false> = (options, { framework }) =>
  createPlugin(options, framework);
