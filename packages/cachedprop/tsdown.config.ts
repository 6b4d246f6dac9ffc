import { statSync } from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'tsdown';
import { base } from '../../tsdown.base.ts';

/**
 * Entry points share files, which stack traces show. Each is named for the folders that make up a
 * tenth of it or more, largest first. A file for each folder would make `require` load more.
 */
function nameFor(sources: string[]): string {
  const sizes = new Map<string, number>();
  for (const source of sources.filter((id) => path.isAbsolute(id))) {
    const folder = path.basename(path.dirname(source));
    sizes.set(folder, (sizes.get(folder) ?? 0) + statSync(source).size);
  }
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  const main = [...sizes].filter(([, size]) => size >= total / 10).sort(([, a], [, b]) => b - a);
  return main.map(([folder]) => folder).join('-') || '[name]';
}

export default defineConfig({
  ...base,
  entry: ['src/index.ts', 'src/react.ts', 'src/runtime.ts', 'src/testing.ts'],
  sourcemap: true,
  dts: { sourcemap: false },
  outputOptions: (options, format) => ({
    ...options,
    ...base.outputOptions,
    chunkFileNames: ({ name, moduleIds }) =>
      `${name.endsWith('.d') ? '[name]' : nameFor(moduleIds)}.${format === 'cjs' ? 'cjs' : 'mjs'}`,
  }),
});
