// Compiles one file with a Wasm plugin, or else through `@cachedprop/swc`, and prints the milliseconds.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as text from '@cachedprop/swc';
import * as swc from '@swc/core';
import { Bench } from 'tinybench';

const [plugin, file, maps, quick] = process.argv.slice(2) as [string, string, string, string];
const source = readFileSync(file, 'utf8');

const cacheRoot = path.join(path.dirname(file), 'swc');
const options: swc.Options = {
  filename: 'a.ts',
  swcrc: false,
  sourceMaps: maps === 'true',
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    experimental: plugin ? { runPluginFirst: true, cacheRoot, plugins: [[plugin, {}]] } : {},
  },
};
const compile = (): string => (plugin ? swc : text).transformSync(source, options).code;

if (compile().includes('cachedprop/runtime') !== source.includes('@cached'))
  throw new Error('The decorators were not compiled.');

const time = quick === 'true' ? 1 : 1000;
const bench = new Bench({
  time,
  warmupTime: time,
  iterations: 2,
  warmupIterations: 1,
  throws: true,
});
const [task] = await bench.add('compile', compile).run();
console.log((task!.result as { latency: { mean: number } }).latency.mean);
