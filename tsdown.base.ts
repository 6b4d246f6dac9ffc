import type { UserConfig } from 'tsdown';

/** How every published package is built: ESM and CommonJS, each with its own types. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  fixedExtension: true,
  hash: false,
  dts: true,
  // In sloppy mode a detached method would get `globalThis` as its receiver.
  outputOptions: { strict: true },
};
