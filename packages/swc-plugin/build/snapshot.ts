// Runs the JavaScript's start-up once, here, and keeps the engine's memory as it then is.
import path from 'node:path';
import { CompileFlags, EvalFlags, Intrinsics, QuickJS } from 'quickjs-wasi';
import { rolldown } from 'rolldown';
import { LAYOUTS } from '../src/ast/layouts.ts';
import { Schema } from '../src/ast/schema.ts';
import { encodeTemplates } from './templates.ts';

/** Of the engine's own stack. Its calls also use the host's, where running out cannot be caught. */
export const STACK_LIMIT = 192 * 1024;

export interface Snapshot {
  memory: Uint8Array;
  /** The stack lies below this address, and all that is worth keeping above. */
  stackTop: number;
  /** The address of the value of `main`. */
  main: number;
}

async function bundle(): Promise<string> {
  const templates = Object.entries(LAYOUTS).map(([name, layout]) => [
    name,
    encodeTemplates(new Schema(layout)),
  ]);
  const build = await rolldown({
    input: path.join(import.meta.dirname, '../src/main.ts'),
    transform: { target: 'es2022' },
  });
  const { output } = await build.generate({ format: 'iife', minify: true, strict: true });
  await build.close();
  return `const ENCODED_TEMPLATES = ${JSON.stringify(Object.fromEntries(templates))};${output[0].code}`;
}

export async function takeSnapshot(wasm: Uint8Array<ArrayBuffer>): Promise<Snapshot> {
  // Compiled in another instance, so that the parser leaves nothing in this one.
  const compiler = await QuickJS.create({ wasm });
  const strip = CompileFlags.STRIP_SOURCE | CompileFlags.STRIP_DEBUG;
  const bytecode = compiler.compile(await bundle(), 'main.js', EvalFlags.TYPE_GLOBAL, strip);
  compiler.dispose();

  const vm = await QuickJS.create({
    wasm,
    intrinsics: Intrinsics.REGEXP | Intrinsics.JSON | Intrinsics.MAP_SET | Intrinsics.TYPED_ARRAYS,
    maxStackSize: STACK_LIMIT,
    // The engine seeds its hashes from these, and each build must give the same bytes.
    wasi: () => ({ clock_time_get: () => 0, random_get: () => 0 }),
  });
  const native = vm.newFunction('native', () => {
    throw new Error('SWC is not there during start-up.');
  });
  vm.setProp(vm.global, 'native', native);
  vm.evalBytecode(bytecode).dispose();
  const main = vm.global.getProp('main').ptr;
  vm.runGC();
  // An instance lives for one file, which is too short for collecting cycles to pay.
  vm.gcThreshold = 2 ** 31 - 1;
  const { memory, stackPointer } = vm.snapshot();
  vm.dispose();
  // The engine has read the bytecode and freed its copy, at whose ends the allocator keeps notes.
  const spent = bytecode.subarray(32, -32);
  const at = Buffer.from(memory).indexOf(spent);
  if (at >= 0) memory.fill(0, at, at + spent.length);
  return { memory, stackTop: stackPointer, main };
}
