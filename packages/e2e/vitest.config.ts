import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // The install tests rebuild the packages that the others run.
    fileParallelism: false,
    server: { deps: { external: [/\/dist\//] } },
  },
});
