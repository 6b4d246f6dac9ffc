import { readFileSync } from 'node:fs';
import path from 'node:path';

const PLUGIN = new WebAssembly.Module(
  readFileSync(path.join(import.meta.dirname, '../../dist/plugin.wasm')),
);

/** Stands in for an SWC that does not exist yet, and gives the plugin these bytes as its AST. */
export function runOn(ast) {
  const diagnostics = [];
  let result;
  const read = (at, length) => Buffer.from(exports.memory.buffer.slice(at, at + length));
  const env = {
    ...Object.fromEntries(WebAssembly.Module.imports(PLUGIN).map(({ name }) => [name, () => 0])),
    __set_transform_result: (at, length) => (result = read(at, length)),
    __emit_diagnostics: (at, length) => diagnostics.push(read(at, length).toString('latin1')),
  };
  // It fails, as with a closed stream.
  const wasi_snapshot_preview1 = { fd_write: () => 8 };
  const { exports } = new WebAssembly.Instance(PLUGIN, { env, wasi_snapshot_preview1 });
  const address = exports.__alloc(ast.length);
  new Uint8Array(exports.memory.buffer).set(ast, address);
  const status = exports.__transform_plugin_process_impl(address, ast.length, 0, 0);
  return { status, unchanged: ast.equals(result), diagnostics };
}
