import { createPlugin } from './factory.ts';
import type { Options } from './options.ts';
import forVite from './vite.ts';

interface Plugged {
  plugins?: unknown;
}

/** The part of Nuxt that we use. A module needs no `@nuxt/kit`. */
interface Nuxt {
  options: { vite: Plugged };
  hook(name: 'nitro:config', hook: (config: { rollupConfig?: Plugged }) => void): void;
  hook(name: `${Bundler}:config`, hook: (configs: Plugged[]) => Promise<void>): void;
}

type Bundler = keyof typeof OTHER_BUNDLERS;

const OTHER_BUNDLERS = {
  webpack: () => import('./webpack.ts'),
  rspack: () => import('./rspack.ts'),
};

function add(config: Plugged, plugin: object): void {
  config.plugins = [plugin, config.plugins ?? []].flat();
}

/** A Nuxt module. Nuxt builds the app with a bundler, and `server/` and `shared/` with Nitro. */
export default function cachedprop(options: Options | undefined, host: object): void {
  const nuxt = host as Nuxt | undefined;
  if (typeof nuxt?.hook !== 'function') {
    throw new TypeError(
      "@cachedprop/unplugin/nuxt is for Nuxt to call. List it by name: modules: ['@cachedprop/unplugin/nuxt'], or with options: modules: [['@cachedprop/unplugin/nuxt', options]].",
    );
  }
  add(nuxt.options.vite, forVite(options));
  for (const bundler of Object.keys(OTHER_BUNDLERS) as Bundler[]) {
    nuxt.hook(`${bundler}:config`, async (configs) => {
      const { default: create } = await OTHER_BUNDLERS[bundler]();
      for (const config of configs) add(config, create(options));
    });
  }
  nuxt.hook('nitro:config', (config) =>
    add((config.rollupConfig ??= {}), createPlugin(options, 'rollup')),
  );
}
