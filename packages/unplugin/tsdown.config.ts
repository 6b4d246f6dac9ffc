import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

const HOSTS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild', 'bun', 'nuxt'];

export default defineConfig({
  ...base,
  entry: HOSTS.map((name) => `src/${name}.ts`),
  // As built, each front end has its own copy of the core. From source they share one.
  alias: { '@cachedprop/babel-plugin': `${import.meta.dirname}/../babel-plugin/src/index.ts` },
});
