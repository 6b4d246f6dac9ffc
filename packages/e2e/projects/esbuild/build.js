import cachedprop from '@cachedprop/unplugin/esbuild';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  sourcemap: true,
  plugins: [cachedprop()],
});
