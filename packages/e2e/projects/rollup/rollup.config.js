import cachedprop from '@cachedprop/unplugin/rollup';
import resolve from '@rollup/plugin-node-resolve';
import swc from '@rollup/plugin-swc';

export default {
  input: 'src/main.ts',
  output: { dir: 'dist', sourcemap: true },
  plugins: [resolve({ extensions: ['.ts', '.mjs', '.js'] }), swc(), cachedprop()],
};
