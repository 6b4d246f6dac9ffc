import { createRequire } from 'node:module';
import path from 'node:path';
import { createPlugin } from './factory.ts';
import type { Options } from './options.ts';
import { forOptimizer, type ViteContext } from './vite-optimizer.ts';
import { letVueParseDecorators, type VitePlugin } from './vue-plugin.ts';

const RUNTIME = 'cachedprop/runtime';

function isInstalledIn(root: string): boolean {
  try {
    return createRequire(path.resolve(root, 'index.js')).resolve(RUNTIME).includes('node_modules');
  } catch {
    return false;
  }
}

export default function cachedprop(options?: Options): { name: string } {
  function create(): { name: string } {
    let root = process.cwd();
    // Vite takes the factory's plugin as it is, and loading unplugin would add 2% to a quick build.
    const plugin = createPlugin(options, 'vite', () => root);
    return Object.assign(plugin, {
      configResolved(config: { root: string; plugins: readonly VitePlugin[] }): void {
        root = config.root;
        letVueParseDecorators(config.plugins);
      },
    });
  }
  return Object.assign(create(), {
    config(this: ViteContext, { root = '.' }: { root?: string }) {
      return {
        // A worker is a build of its own, which does not get the page's plugins.
        worker: { plugins: () => [create()] },
        optimizeDeps: {
          // Vite's scan reads the source, which does not import the runtime, and a late find reloads the page.
          include: isInstalledIn(root) ? [RUNTIME] : [],
          ...forOptimizer(this, options),
        },
        ssr: { optimizeDeps: forOptimizer(this, options) },
      };
    },
    configEnvironment(this: ViteContext, name: string) {
      // `config` has covered these two, since Vite 5 lacks this hook.
      if (name === 'client' || name === 'ssr') return undefined;
      return { optimizeDeps: forOptimizer(this, options) };
    },
  });
}
