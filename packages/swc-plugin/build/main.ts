// Builds the plugin: node build/main.ts [file]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { keepExports, withoutData } from './sections.ts';
import { readWat, shimFor } from './shim.ts';
import { takeSnapshot } from './snapshot.ts';

const resolve = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

/** Joins modules, each under the name by which the others import it. */
function link(modules: Record<string, string | Uint8Array>): Buffer {
  const folder = mkdtempSync(path.join(tmpdir(), 'cachedprop-swc-plugin-'));
  try {
    for (const [name, module] of Object.entries(modules))
      writeFileSync(path.join(folder, name), module);
    const inputs = Object.keys(modules).flatMap((name) => [name, name]);
    const merge = resolve('binaryen/bin/wasm-merge');
    execFileSync(process.execPath, [merge, ...inputs, '--enable-bulk-memory', '--output', 'out'], {
      cwd: folder,
      stdio: 'inherit',
    });
    return readFileSync(path.join(folder, 'out'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const output = process.argv[2] ?? path.join(import.meta.dirname, '../dist/plugin.wasm');
const engine = readFileSync(resolve('quickjs-wasi/quickjs.wasm'));
const shim = shimFor(await takeSnapshot(engine));
const linked = link({
  // The snapshot has the engine's data, and the linker drops the code that no export leads to.
  engine: keepExports(withoutData(engine), (name) => shim.includes(`(import "engine" "${name}"`)),
  env: shim,
  wasi_snapshot_preview1: readWat('wasi'),
});
mkdirSync(path.dirname(output), { recursive: true });
writeFileSync(
  output,
  keepExports(linked, (name) => name === 'memory' || name.startsWith('__')),
);
