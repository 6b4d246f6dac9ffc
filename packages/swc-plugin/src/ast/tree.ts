import { MAJOR, Reader, head, utf8 } from '../cbor.ts';
import type { Index, Memory } from '../host.ts';
import { CELL } from '../protocol.ts';
import { LAYOUTS } from './layouts.ts';
import type { Node, NodeType } from './node.ts';
import type { Schema, Shape, Slot } from './schema.ts';

const ABSENT = -1;

/** Where a node is. Its fields are getters, so only what is read is decoded. */
export class Place {
  readonly tree: Tree;
  /** Nodes are numbered in the order of the file, each before its descendants. */
  readonly number: number;
  readonly shape: Shape;
  readonly type: string;
  readonly record: number;
  readonly cells: Int32Array;

  constructor(tree: Tree, number: number) {
    this.tree = tree;
    this.number = number;
    this.shape = tree.schema.shapes[tree.index.shapes[number]!]!;
    this.type = this.shape.name;
    this.record = tree.index.records[number]!;
    this.cells = tree.index.cells;
  }

  cell(which: number): number {
    return this.cells[this.record + which]!;
  }

  get parent(): Node | undefined {
    return this.number ? this.tree.node(this.cells[this.record + CELL.parent]!) : undefined;
  }

  /** Where the bytes of the field at `place` start, or after the last field where the node's end. */
  offsetOf(place: number): number {
    return this.cell(place < this.shape.fields.length ? CELL.fields + 2 * place : CELL.end);
  }

  /** The place of the field that has this child. */
  placeOf(child: Place): number {
    const start = child.cell(CELL.start);
    let place = this.shape.fields.length - 1;
    while (this.cells[this.record + CELL.fields + 2 * place]! > start) place--;
    return place;
  }

  contains(other: Place): boolean {
    return other.number >= this.number && other.number < this.cell(CELL.after);
  }

  /** Itself and its descendants, as far as they have this type. */
  all<Type extends NodeType>(type: Type): Node<Type>[] {
    const { tree } = this;
    const { id } = tree.schema.shape(type);
    const shapes = tree.index.shapes.subarray(this.number, this.cell(CELL.after));
    const found: Node[] = [];
    for (let at = shapes.indexOf(id); at >= 0; at = shapes.indexOf(id, at + 1))
      found.push(tree.node(this.number + at));
    return found as Node<Type>[];
  }

  /**
   * The node at each place within it that spells this name. That is `undefined` in a part that the
   * layout does not describe, such as a type.
   */
  spellings(name: string): (Node<'Identifier' | 'IdentifierName' | 'PrivateName'> | undefined)[] {
    const { tree } = this;
    const end = this.cell(CELL.end);
    const { length } = utf8(name);
    // A short name's head is an ASCII character, and rules out nearly all false finds.
    const needle = length < 24 ? head(MAJOR.text, length) + name : name;
    const found = [];
    let at = this.cell(CELL.start) - 1;
    while ((at = tree.memory.find(needle, at + 1, end)) >= 0) {
      const node = tree.nodeBefore(at);
      const isName =
        node.type === 'Identifier' || node.type === 'IdentifierName' || node.type === 'PrivateName';
      if (!isName || at >= node.cell(CELL.end)) found.push(undefined);
      else if (node.value === name) found.push(node);
    }
    return found;
  }

  identifiers(name: string): Node<'Identifier'>[] {
    return this.spellings(name).filter((node) => node?.type === 'Identifier');
  }
}

for (const definition of Object.values(LAYOUTS).flatMap((layout) => Object.values(layout))) {
  if (Array.isArray(definition) || 'words' in definition) continue;
  for (const name of Object.keys(definition)) {
    Object.defineProperty(Place.prototype, name, {
      configurable: true,
      get(this: Place): unknown {
        const { shape } = this;
        const place = shape.places[name];
        if (place === undefined) return undefined;
        const { slot } = shape.fields[place]!;
        const value = this.cells[this.record + CELL.fields + 2 * place + 1]!;
        if (slot.kind === 'bool') return !!value;
        return slot.kind === 'node' ? this.tree.node(value) : this.tree.decode(slot, value);
      },
    });
  }
}

/** An AST that fits a layout. It never changes: `apply/changes.ts` keeps what is to differ. */
export class Tree {
  readonly memory: Memory;
  readonly schema: Schema;
  readonly index: Index;
  /** No `Map`, in which the engine gives all small numbers the same few hashes. */
  private readonly nodes: Record<number, Node | undefined> = {};

  constructor(memory: Memory, schema: Schema, index: Index) {
    this.memory = memory;
    this.schema = schema;
    this.index = index;
  }

  get program(): Node<'Module' | 'Script'> {
    return this.node(0) as Node<'Module' | 'Script'>;
  }

  node(number: number): Node {
    return (this.nodes[number] ??= new Place(this, number) as Node);
  }

  /** The last node that starts at this offset or before. */
  nodeBefore(offset: number): Node {
    const { records, cells } = this.index;
    let low = 0;
    for (let high = records.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (cells[records[middle]! + CELL.start]! <= offset) low = middle;
      else high = middle;
    }
    return this.node(low);
  }

  decode(slot: Slot, value: number): unknown {
    switch (slot.kind) {
      case 'node':
      case 'choice':
        return this.node(value);
      case 'option':
        return value === ABSENT ? undefined : this.decode(slot.inner, value);
      case 'list': {
        const { cells } = this.index;
        const items: unknown[] = [];
        for (let at = value + 1, last = value + cells[value]!; at <= last; at++)
          items.push(this.decode(slot.inner, cells[at]!));
        return items;
      }
      case 'bool':
        return !!value;
      case 'uint':
        return value;
      case 'words':
        return slot.words[value - 1];
      case 'text':
      case 'bytes':
        return this.memory.text(value);
      case 'span':
        return new Reader(this.memory.bytes, value).span();
      case 'float':
        return new Reader(this.memory.bytes, value).float();
      case 'any':
        return true;
    }
  }
}
