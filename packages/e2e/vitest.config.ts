import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // Most of them wait for one process at a time, which would leave the other cores idle.
    maxWorkers: '100%',
    server: { deps: { external: [/\/dist\//] } },
  },
});
