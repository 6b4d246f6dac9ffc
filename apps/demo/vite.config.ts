import cachedprop from '@cachedprop/unplugin/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [cachedprop()],
  // The playground's compilers are large, and load only when that view opens.
  build: { chunkSizeWarningLimit: 5000 },
});
