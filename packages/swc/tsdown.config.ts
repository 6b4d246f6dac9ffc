import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

// `register` gives Node the path of `node-hooks`, which is no entry point for users.
const HOSTS = ['jest', 'loader', 'register', 'node-hooks'];

export default defineConfig({
  ...base,
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(HOSTS.map((name) => [name, `src/hosts/${name}.ts`])),
  },
});
