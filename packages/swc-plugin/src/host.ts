// What the Wasm around the engine lends us: its own routines, and SWC's. See `build/wat/calls.wat`.
import { Reader, type Bytes } from './cbor.ts';
import { CALL, INDEXING } from './protocol.ts';

declare function native<T>(call: number, ...args: (number | string | ArrayBuffer)[]): T;

/** A stretch of the Wasm's memory. */
export class Memory {
  readonly bytes: Uint8Array;

  constructor(
    readonly address: number,
    length: number,
  ) {
    this.bytes = new Uint8Array(view(address, length));
  }

  /** The string whose CBOR is at `offset`. */
  text(offset: number): string {
    const reader = new Reader(this.bytes, offset);
    const length = reader.head();
    return native(CALL.text, this.address + reader.at, length);
  }

  /** The offset of the text's UTF-8, or -1. */
  find(text: string, from: number = 0, to: number = this.bytes.length): number {
    const found = native<number>(CALL.find, text, this.address + from, this.address + to);
    return found ? found - this.address : -1;
  }
}

function view(address: number, length: number): ArrayBuffer {
  return native(CALL.view, address, length);
}

/** The nodes of an AST, numbered in the order of the file. */
export interface Index {
  /** For each node, its shape's number. */
  shapes: Uint8Array;
  /** For each node, where its record starts in `cells`. */
  records: Int32Array;
  cells: Int32Array;
}

/** Checks all of an AST against a grammar, and indexes it if it fits. */
export function index(
  ast: Memory,
  grammar: Uint16Array<ArrayBuffer>,
): Index | 'mismatch' | 'tooDeep' {
  const result = native<number>(CALL.index, grammar.buffer, ast.address, ast.bytes.length);
  const [status, count, shapes, records, cells, end] = new Uint32Array(view(result, 24));
  if (status === INDEXING.mismatch) return 'mismatch';
  if (status === INDEXING.tooDeep) return 'tooDeep';
  return {
    shapes: new Uint8Array(view(shapes!, count!)),
    records: new Int32Array(view(records!, count! * 4)),
    cells: new Int32Array(view(cells!, end! - cells!)),
  };
}

function ask(call: number, ...args: number[]): Memory | undefined {
  const reply = native<number>(call, ...args);
  if (!reply) return undefined;
  const [address, length] = new Uint32Array(view(reply, 8));
  return new Memory(address!, length!);
}

export function pluginOptions(): unknown {
  return JSON.parse(ask(CALL.config)?.text(0) ?? 'null') ?? undefined;
}

export function filename(): string {
  return ask(CALL.filename)?.text(0) ?? '<anon>';
}

/** The ASCII character at a position. It is missing if SWC was given an AST and no text. */
export function characterAt(position: number): string | undefined {
  const reply = position ? ask(CALL.source, position, position + 1) : undefined;
  if (!reply) return undefined;
  const reader = new Reader(reply.bytes);
  const OK = 1;
  return reader.head() === OK ? reply.text(reader.at) : undefined;
}

/** Both from 1. SWC aborts for a position that `characterAt` does not know. */
export function locate(position: number): { line: number; column: number } {
  const reader = new Reader(ask(CALL.locate, position)!.bytes);
  const [, , line, column] = [reader.head(), reader.head(), reader.head(), reader.head()];
  return { line, column: column + 1 };
}

export function emitDiagnostic(diagnostic: Bytes): void {
  native(CALL.report, diagnostic);
}

export function printError(text: string): void {
  native(CALL.print, text);
}

export function moveLeadingComments(from: number, to: number): void {
  native(CALL.moveComments, from, to);
}
