import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'];

const sourceOf = (name: string): string => `${import.meta.dirname}/../${name}/src/index.ts`;

export default defineConfig({
  ...base,
  entry: BUNDLERS.map((name) => `src/${name}.ts`),
  // As built, each front end has its own copy of the core. From source they share one.
  alias: {
    '@cachedprop/swc': sourceOf('swc'),
    '@cachedprop/babel-plugin': sourceOf('babel-plugin'),
  },
});
