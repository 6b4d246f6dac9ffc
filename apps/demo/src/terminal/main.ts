import path from 'node:path';
import { pathToFileURL } from 'node:url';
import cachedprop from '@cachedprop/unplugin/vite';
import { build } from 'vite';

const root = path.join(import.meta.dirname, '../..');

async function reportWith(compiler: 'swc' | 'babel'): Promise<string> {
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
  return train().join('\n');
}

console.log("A softmax classifier on Fisher's iris data, made of cached getters.");
const reports = new Set<string>();
for (const [compiler, name] of [
  ['swc', 'SWC'],
  ['babel', 'Babel'],
] as const) {
  const report = await reportWith(compiler);
  console.log(`\nCompiled with ${name}\n\n${report.replace(/^(?=.)/gm, '  ')}`);
  reports.add(report);
}
console.log(reports.size === 1 ? '\nThe two compilers agree.' : '\nThe two compilers differ.');
process.exitCode = reports.size === 1 ? 0 : 1;
