import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import cachedprop from '@cachedprop/unplugin/vite';
import { build } from 'vite';
import { describeCauses, shortName, type Row } from '../profile.ts';
import type { Training } from './train.ts';

const root = path.join(import.meta.dirname, '../..');

async function trainWith(compiler: 'swc' | 'babel', name: string): Promise<Training> {
  const outDir = path.join(root, '.tmp', compiler);
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [cachedprop({ compiler })],
    build: { ssr: 'src/terminal/train.ts', outDir },
  });
  const { train }: typeof import('./train.ts') = await import(
    pathToFileURL(path.join(outDir, 'train.js')).href
  );
  const training = train();
  console.log(`\nCompiled with ${name}\n  ${training.lines.join('\n  ')}`);
  return training;
}

/** All but the times, which differ from run to run. */
function resultsOf({ lines, rows }: Training): unknown {
  const counts = rows.map(({ member, hits, causes }) => [member, { hits, causes }]);
  return [lines, Object.fromEntries(counts)];
}

function printProfile(rows: Row[]): void {
  const table = rows.map(({ member, hits, computations, computeMs, savedMs, causes }) => [
    shortName(member),
    {
      hits,
      computations,
      computeMs: Math.round(computeMs),
      savedMs: Math.round(savedMs),
      causes: describeCauses(causes, shortName),
    },
  ]);
  console.table(Object.fromEntries(table));
}

console.log("A softmax classifier on Fisher's iris data, made of cached getters.");
const swc = await trainWith('swc', 'SWC');
const babel = await trainWith('babel', 'Babel');
const agree = isDeepStrictEqual(resultsOf(swc), resultsOf(babel));
console.log(agree ? '\nThe two compilers agree.' : '\nThe two compilers differ.');
process.exitCode = agree ? 0 : 1;

console.log('\nWhat the caches saved, from profile(). A hit is a read that did not compute.');
printProfile(swc.rows);
console.log("savedMs is an estimate from the computations' times.");
