import { createRequire } from 'node:module';
import path from 'node:path';
import { createPlugin } from './factory.ts';
import type { Options } from './options.ts';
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
    config: ({ root = '.' }: { root?: string }) => ({
      // A worker is a build of its own, which does not get the page's plugins.
      worker: { plugins: () => [create()] },
      // Vite's scan reads the source, which does not import the runtime, and a late find reloads the page.
      optimizeDeps: { include: isInstalledIn(root) ? [RUNTIME] : [] },
    }),
  });
}
