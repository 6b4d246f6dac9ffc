import cachedprop from '@cachedprop/unplugin/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [cachedprop()],
  // Vite's scan does not look into workers, and a late find reloads the page.
  optimizeDeps: { include: ['node-inspect-extracted', '@jridgewell/trace-mapping'] },
  // The playground's compilers are large, and load only when that view opens.
  build: { chunkSizeWarningLimit: 5000 },
});
