import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // packages/e2e is slow and needs system packages, so `pnpm test:e2e` runs it.
    projects: ['packages/*', 'apps/*', '!packages/e2e'],
  },
});
