import cachedprop from '@cachedprop/unplugin/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [cachedprop()],
});
