// In development, Vite bundles the packages in `optimizeDeps` apart, without the project's plugins.
// It gives the optimizer's plugins to its scan of the project too, which needs nothing compiled
// and would stop at a misuse.
import { createPlugin, fingerprint } from './factory.ts';
import { checkOptions, type Options } from './options.ts';

/** The `this` of a hook. Before Vite 7 there is none. */
export type ViteContext = { meta?: { rolldownVersion?: string } } | undefined;

interface Run {
  plugins?: { name?: string }[];
}

function isBundling({ plugins = [] }: Run): boolean {
  return plugins.flat().some((plugin) => plugin?.name?.startsWith('vite:dep-pre-bundle'));
}

/** What to add to `optimizeDeps`, so that a linked package is compiled as it is in a build. */
export function forOptimizer(vite: ViteContext, options: Options | undefined): object {
  // Vite keeps what it bundled until a plugin's name changes.
  const name = `cachedprop-${fingerprint(checkOptions(options))}`;
  if (vite?.meta?.rolldownVersion) {
    const addPlugin = (run: Run): Run | undefined =>
      isBundling(run)
        ? { ...run, plugins: [createPlugin(options, 'rolldown'), ...run.plugins!] }
        : undefined;
    return { rolldownOptions: { plugins: [{ name, options: addPlugin }] } };
  }
  async function setup(build: { initialOptions: Run }): Promise<void> {
    if (!isBundling(build.initialOptions)) return;
    const { default: forEsbuild } = await import('./esbuild.ts');
    await forEsbuild(options).setup(build);
  }
  return { esbuildOptions: { plugins: [{ name, setup }] } };
}
