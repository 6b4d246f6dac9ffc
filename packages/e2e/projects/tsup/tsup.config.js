import cachedprop from '@cachedprop/unplugin/esbuild';

export default {
  entry: ['src/main.ts'],
  format: 'esm',
  sourcemap: true,
  esbuildPlugins: [cachedprop()],
};
