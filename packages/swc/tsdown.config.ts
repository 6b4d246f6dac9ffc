import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

export default defineConfig({
  ...base,
  // `register` gives Node the path of `node-hooks`, which is no entry point for users.
  entry: ['index', 'jest', 'loader', 'register', 'node-hooks'].map((name) => `src/${name}.ts`),
});
