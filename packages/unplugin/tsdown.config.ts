import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'];

export default defineConfig({ ...base, entry: BUNDLERS.map((name) => `src/${name}.ts`) });
