import cachedprop from '@cachedprop/unplugin/rolldown';

export default {
  input: 'src/main.ts',
  output: { dir: 'dist', sourcemap: true },
  plugins: [cachedprop()],
};
