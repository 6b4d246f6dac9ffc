import { readFileSync } from 'node:fs';
import path from 'node:path';
import forEsbuild from '@cachedprop/unplugin/esbuild';
import forRolldown from '@cachedprop/unplugin/rolldown';
import forRollup from '@cachedprop/unplugin/rollup';
import forRspack from '@cachedprop/unplugin/rspack';
import forVite from '@cachedprop/unplugin/vite';
import forWebpack from '@cachedprop/unplugin/webpack';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

type Options = Parameters<typeof forVite>[0];

/** Bundles `main.js` of a folder, and gives the code. `others` are more plugins. */
type Bundle = (folder: string, options: Options, others?: { name: string }[]) => Promise<string>;

const entryIn = (folder: string): string => path.join(folder, 'main.js');
const RUNTIME = ['cachedprop', 'cachedprop/runtime'];

function webpackLike(create: typeof webpack, plugin: typeof forWebpack): Bundle {
  return (folder, options) =>
    new Promise((resolve, reject) => {
      const config: webpack.Configuration = {
        mode: 'none',
        target: 'node',
        context: folder,
        entry: entryIn(folder),
        output: { path: path.join(folder, 'dist'), filename: 'main.js' },
        module: { rules: [{ test: /\.([cm]?ts|[jt]sx)$/, type: 'javascript/auto' }] },
        plugins: [plugin(options)],
      };
      create(config, (error, stats) => {
        if (error || stats!.hasErrors()) reject(error ?? new Error(stats!.toString('errors-only')));
        else resolve(readFileSync(path.join(folder, 'dist/main.js'), 'utf8'));
      });
    });
}

export const BUNDLERS: Record<string, Bundle> = {
  async vite(folder, options, others = []) {
    const built = await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins: [...others, forVite(options)],
      build: {
        ssr: entryIn(folder),
        write: false,
        rolldownOptions: { external: RUNTIME, output: { format: 'cjs' } },
      },
    });
    return (built as rolldown.RolldownOutput).output[0].code;
  },
  async rollup(folder, options, others = []) {
    const plugins = [...others, nodeResolve(), forRollup(options)];
    const bundle = await rollup({ input: entryIn(folder), external: RUNTIME, plugins });
    return (await bundle.generate({ format: 'cjs' })).output[0].code;
  },
  async rolldown(folder, options, others = []) {
    const built = await rolldown.build({
      input: entryIn(folder),
      external: RUNTIME,
      plugins: [...others, forRolldown(options)],
      write: false,
      output: { format: 'cjs' },
    });
    return built.output[0].code;
  },
  webpack: webpackLike(webpack, forWebpack),
  rspack: webpackLike(rspack as unknown as typeof webpack, forRspack),
  async esbuild(folder, options) {
    const built = await esbuild.build({
      entryPoints: [entryIn(folder)],
      bundle: true,
      write: false,
      format: 'cjs',
      logLevel: 'silent',
      plugins: [forEsbuild(options)],
    });
    return built.outputFiles[0]!.text;
  },
};
