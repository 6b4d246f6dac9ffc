import cachedprop from '@cachedprop/unplugin/bun';

await Bun.build({
  entrypoints: ['src/main.ts'],
  outdir: 'dist',
  target: 'bun',
  sourcemap: 'linked',
  plugins: [cachedprop()],
});
