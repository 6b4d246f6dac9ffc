import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import binaryen from 'binaryen';
import { afterAll } from 'vitest';
import { MAJOR, Reader } from '../../src/cbor.ts';

const cacheRoot = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
afterAll(() => rmSync(cacheRoot, { recursive: true }));

const plugin = path.join(cacheRoot, 'spell-ast.wasm');
const text = readFileSync(path.join(import.meta.dirname, 'spell-ast.wat'), 'utf8');
writeFileSync(plugin, binaryen.parseText(text).emitBinary());

/** The CBOR that this SWC gives to a plugin. */
export function bytesFrom(swc, { source, parser, isModule }) {
  const experimental = { runPluginFirst: true, cacheRoot, plugins: [[plugin, {}]] };
  const jsc = { parser, target: 'esnext', experimental };
  const { code } = swc.transformSync(source, { swcrc: false, isModule, jsc });
  const toDigit = (letter) => (letter.charCodeAt(0) - 0x61).toString(16);
  return Buffer.from(/^#!(\w+)/.exec(code)[1].replace(/./g, toDigit), 'hex');
}

const MAP = 5;
const SIMPLE = 7;

/** Reads all of an AST by a layout, and throws with the path to the first place that differs. */
export function decode(schema, bytes) {
  const reader = new Reader(bytes);
  const nodes = [];
  const choices = [];

  function head(major, where) {
    if (bytes[reader.at] >> 5 !== major) throw new Error(`${where} holds something else.`);
    return reader.head();
  }

  function skip() {
    const major = bytes[reader.at] >> 5;
    const number = reader.head();
    if (major === MAJOR.text || major === MAJOR.bytes) reader.at += number;
    const items = { [MAJOR.array]: number, [MAP]: 2 * number, [MAJOR.tag]: 1 }[major] ?? 0;
    for (let left = items; left; left--) skip();
  }

  function read(slot, where) {
    const from = reader.at;
    switch (slot.kind) {
      case 'any':
        return skip();
      case 'bool':
        return head(SIMPLE, where) === 21;
      case 'uint':
        return head(MAJOR.uint, where);
      case 'words':
        return slot.words[head(MAJOR.uint, where) - 1] ?? 'an unknown word';
      case 'float':
        head(SIMPLE, where);
        return bytes.readDoubleBE(from + 1);
      case 'span':
        head(MAJOR.array, where);
        return { start: head(MAJOR.uint, where), end: head(MAJOR.uint, where) };
      case 'text':
      case 'bytes': {
        const length = head(MAJOR[slot.kind], where);
        return bytes.toString('utf8', reader.at, (reader.at += length));
      }
      case 'option':
        return head(MAJOR.array, where) ? read(slot.inner, where) : undefined;
      case 'list':
        return Array.from({ length: head(MAJOR.array, where) }, () => read(slot.inner, where));
      case 'choice': {
        const variant = slot.variants[head(MAJOR.tag, where) - 1];
        if (!variant) throw new Error(`${where} has a new kind of ${slot.name}.`);
        choices.push({ slot, from, to: reader.at });
        return read(variant, where);
      }
      case 'node': {
        const { name, fields } = slot;
        const count = fields.length === 1 ? 1 : head(MAJOR.array, `${where}: ${name}`);
        if (count !== fields.length) throw new Error(`${name} has ${count} fields.`);
        const values = fields.map((each) => [each.name, read(each.slot, `${name}.${each.name}`)]);
        nodes.push({ shape: slot, from, to: reader.at, fields: Object.fromEntries(values) });
        return nodes.at(-1);
      }
    }
  }

  return { program: read(schema.slot('Program'), 'Program'), nodes, choices };
}
