import cachedprop from '@cachedprop/unplugin/esbuild';
import { build } from 'esbuild';

await build({
  entryPoints: ['worker/main.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  conditions: ['workerd'],
  external: ['cloudflare:workers'],
  plugins: [cachedprop()],
});
