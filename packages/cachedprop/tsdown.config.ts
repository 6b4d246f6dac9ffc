import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

export default defineConfig({
  ...base,
  entry: ['src/index.ts', 'src/react.ts', 'src/runtime.ts', 'src/testing.ts'],
});
