// Compiles and runs a copy of the fixture cases with whichever compiler is installed beside it.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import babel from '@babel/core';
import { rewrite } from '@cachedprop/swc';
import esbuild from 'esbuild';

const FRONT_ENDS = {
  swc: (source, filename) => rewrite(source, { filename })?.code ?? source,
  babel: (source, filename) =>
    babel.transformSync(source, {
      filename,
      configFile: false,
      parserOpts: { plugins: ['typescript', ...(filename.endsWith('x') ? ['jsx'] : [])] },
      plugins: ['@cachedprop/babel-plugin'],
    }).code,
};

const root = path.dirname(fileURLToPath(import.meta.url));
const files = readdirSync(root, { recursive: true }).filter((file) => /\.[jt]sx?$/.test(file));
const outputOf = (file) => path.join(root, file.replace(/\.\w+$/, '.js'));

for (const file of files) {
  const compiled = FRONT_ENDS[process.argv[2]](readFileSync(path.join(root, file), 'utf8'), file);
  const loader = file.endsWith('x') ? 'tsx' : 'ts';
  const { code } = await esbuild.transform(compiled, { loader, target: 'es2022', keepNames: true });
  writeFileSync(outputOf(file), code);
}

let passed = 0;
for (const file of files.filter((name) => /^cases\/.*\/[^_]/.test(name))) {
  try {
    await (await import(pathToFileURL(outputOf(file)))).default?.();
    passed++;
  } catch (error) {
    console.log(file, error);
  }
}
console.log(`${passed} passed`);
