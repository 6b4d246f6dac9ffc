// Fills in the `{{GROUP.name}}` gaps of the files in `wat`.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE } from '@cachedprop/core';
import { MAJOR, list, text, uint } from '../src/cbor.ts';
import { CALL, CELL, ESCAPE, INDEXING, RULE } from '../src/protocol.ts';
import { MIN_MATCH, pack } from './pack.ts';
import { STACK_LIMIT, type Snapshot } from './snapshot.ts';

/** Nodes within nodes. The indexer recurses on the host's stack, which is 512 kB in Wasmtime. */
const MAX_DEPTH = 3000;

const TEXTS = {
  /** What SWC asks a Rust plugin: `swc_core`'s version, commit and features, and the AST's schema. */
  handshake: list(text('0'), text(''), text(''), uint(1)),
  package: PACKAGE,
  sourcesOption: '{"importSources":[',
};

function mapValues<T, U>(object: Record<string, T>, map: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value)]));
}

const escape = (bytes: Uint8Array): string =>
  Buffer.from(bytes).toString('hex').replace(/../g, '\\$&');

/** For a `br_table` to blocks that are named as the constants are. */
function labels(constants: Record<string, number>): string {
  const names = Object.keys(constants).sort((a, b) => constants[a]! - constants[b]!);
  return names.map((name) => `$${name}`).join(' ');
}

export function readWat(...names: string[]): string {
  const files = names.map((name) =>
    readFileSync(path.join(import.meta.dirname, `wat/${name}.wat`), 'utf8'),
  );
  const lines = files.join('\n').split('\n');
  // Imports must come first.
  const isImport = (line: string): boolean => line.startsWith('(import');
  return [
    '(module',
    ...lines.filter(isImport),
    ...lines.filter((line) => !isImport(line)),
    ')',
  ].join('\n');
}

export function shimFor(snapshot: Snapshot): string {
  const { memory, stackTop } = snapshot;
  const packed = pack(memory.subarray(stackTop, memory.findLastIndex(Boolean) + 1));
  const groups: Record<string, Record<string, string | number>> = {
    CALL: { labels: labels(CALL) },
    RULE: { labels: labels(RULE) },
    INDEXING,
    ESCAPE,
    MAJOR,
    CELL,
    BYTE: mapValues(CELL, (cell) => cell * 4),
    TEXT: mapValues(TEXTS, (value) => escape(Buffer.from(value, 'latin1'))),
    LENGTH: mapValues(TEXTS, (value) => value.length),
    // The engine checks its stack only at each call, so it gets as much again.
    LIMIT: { depth: MAX_DEPTH, room: stackTop - 2 * STACK_LIMIT },
    SNAPSHOT: {
      start: stackTop,
      // With room for the unpacking to run over.
      end: memory.length + 8,
      main: snapshot.main,
      packed: escape(packed),
      packedLength: packed.length,
      minMatch: MIN_MATCH,
    },
  };
  return readWat('plugin', 'unpack', 'index', 'expand', 'calls').replace(
    /{{(\w+)\.(\w+)}}/g,
    (gap, group: string, name: string) => {
      const value = groups[group]?.[name];
      if (value === undefined) throw new Error(`Nothing fills ${gap}.`);
      return String(value);
    },
  );
}
