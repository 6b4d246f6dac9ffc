// Compiles one file with one tool, and prints the milliseconds or the megabytes that it takes.
import { readFileSync } from 'node:fs';
import * as babel from '@babel/core';
import cachedprop from '@cachedprop/babel-plugin';
import { rewrite } from '@cachedprop/swc';
import { parseSync } from '@swc/core';
import { Bench } from 'tinybench';
import { sourceFor } from './sources.ts';

const withBabel =
  (...plugins: babel.PluginItem[]) =>
  (source: string) =>
    babel.transformSync(source, {
      configFile: false,
      compact: false,
      sourceMaps: true,
      plugins,
    })!.code!.length;

const TOOLS = {
  babel: withBabel(cachedprop),
  // Alone, ours spares Babel its walk of the tree. Any other visitor brings that back.
  babelInCompany: withBabel(cachedprop, () => ({ visitor: { DebuggerStatement() {} } })),
  decorators: withBabel(['@babel/plugin-proposal-decorators', { version: '2023-11' }]),
  // A bundler reads the map, so its cost counts.
  rewrite: (source: string) => rewrite(source, { filename: 'a.ts' })!.map.mappings.length,
  parseSync: (source: string) =>
    parseSync(source, { syntax: 'typescript', decorators: true }).body.length,
};

export type Tool = keyof typeof TOOLS;

const [tool, file, what, quick] = process.argv.slice(2) as [Tool, string, string, string];
const source = readFileSync(file, 'utf8');

if (what === 'memory') {
  TOOLS[tool](sourceFor({ classes: 1, cached: 4, plain: 1 }));
  globalThis.gc!();
  const before = process.memoryUsage.rss();
  TOOLS[tool](source);
  console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);
} else if (quick === 'true') {
  const start = performance.now();
  TOOLS[tool](source);
  console.log(performance.now() - start);
} else {
  const time = 1000;
  const bench = new Bench({
    time,
    warmupTime: time,
    iterations: 2,
    warmupIterations: 1,
    throws: true,
  });
  const [task] = await bench.add(tool, () => TOOLS[tool](source)).run();
  // The mean, since the best run of a small file would leave out garbage collection.
  console.log((task!.result as { latency: { mean: number } }).latency.mean);
}
