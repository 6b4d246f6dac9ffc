import type { Node } from '../ast/node.ts';
import { headOf, type Schema, type Slot } from '../ast/schema.ts';
import { MAJOR, Reader, copy, head, list, type Bytes } from '../cbor.ts';
import { CELL } from '../protocol.ts';

/** A node that is ready to be written, without the tags that its place will need. */
export interface Item {
  type: string;
  bytes: Bytes;
}

type Later<T> = () => T;

interface Change {
  /** Each may hold what the one before it gives. */
  replacements: Later<Item[]>[];
  fields: Record<string, Later<Bytes> | undefined>;
  additions: { field: string; atStart: boolean; items: Later<Item[]> }[];
  /** Those that have a change, or lead to one. */
  children: Node[];
}

/**
 * What is to differ from the input. Nothing is encoded before the end, so the order of changes to
 * different nodes does not matter. All that has no change in it is copied.
 */
export class Changes {
  private readonly changes = new Map<Node, Change>();

  constructor(private readonly schema: Schema) {}

  /** Within `items`, `itemsAt(node)` is what stood there before. */
  replace(node: Node, items: Later<Item[]>): void {
    this.changeOf(node).replacements.push(items);
  }

  /** Takes out the node itself, and leaves what was put around it. */
  remove(node: Node): void {
    this.changeOf(node).replacements.unshift(() => []);
  }

  set<N extends Node>(node: N, field: keyof N & string, bytes: Later<Bytes>): void {
    this.changeOf(node).fields[field] = bytes;
  }

  add<N extends Node>(
    node: N,
    field: keyof N & string,
    where: 'start' | 'end',
    items: Later<Item[]>,
  ): void {
    this.changeOf(node).additions.push({ field, atStart: where === 'start', items });
  }

  private changeOf(node: Node): Change {
    const known = this.changes.get(node);
    if (known) return known;
    const made = this.track(node);
    for (let child = node, parent = node.parent; parent; child = parent, parent = child.parent) {
      const above = this.changes.get(parent);
      (above ?? this.track(parent)).children.push(child);
      if (above) break;
    }
    return made;
  }

  private track(node: Node): Change {
    const change = { replacements: [], fields: {}, additions: [], children: [] };
    this.changes.set(node, change);
    return change;
  }

  /** What stands in the node's place. */
  itemsAt(node: Node): Item[] {
    const replacements = this.changes.get(node)?.replacements;
    const last = replacements?.pop();
    if (!last) return [{ type: node.type, bytes: this.write(node) }];
    const items = last();
    replacements!.push(last);
    return items;
  }

  /** The node itself, with the changes within it, and with `fields` in place of its own. */
  write(node: Node, fields?: Record<string, Bytes | undefined>): Bytes {
    if (!fields && !this.changes.has(node)) return copy(node.cell(CELL.start), node.cell(CELL.end));
    const { shape } = node;
    let bytes = headOf(shape);
    let copied = node.offsetOf(0);
    for (let place = 0; place < shape.fields.length; place++) {
      const changed = fields?.[shape.fields[place]!.name] ?? this.changedField(node, place);
      if (changed === undefined) continue;
      bytes += copy(copied, node.offsetOf(place)) + changed;
      copied = node.offsetOf(place + 1);
    }
    return bytes + copy(copied, node.cell(CELL.end));
  }

  /** One field with the changes within it. It is missing if this layout has no such field. */
  field<N extends Node>(node: N, name: keyof N & string): Bytes | undefined {
    const place = node.shape.places[name];
    if (place === undefined) return undefined;
    return this.changedField(node, place) ?? copy(node.offsetOf(place), node.offsetOf(place + 1));
  }

  private changedField(node: Node, place: number): Bytes | undefined {
    const change = this.changes.get(node);
    if (!change) return undefined;
    const { name, slot } = node.shape.fields[place]!;
    const given = change.fields[name];
    if (given) return given();
    if (!change.children.length && !change.additions.length) return undefined;
    const start = node.offsetOf(place);
    const end = node.offsetOf(place + 1);
    const children = change.children.filter((child) => {
      const at = child.cell(CELL.start);
      return at >= start && at < end;
    });
    const additions = change.additions.filter(({ field }) => field === name);
    if (!children.length && !additions.length) return undefined;
    children.sort((a, b) => a.number - b.number);

    const inner = innermost(slot);
    const reader = new Reader(node.tree.memory.bytes, start);
    const isList = slot.kind === 'list';
    let count = isList ? reader.head() : 0;
    let copied = reader.at;
    let bytes = '';
    for (const child of children) {
      const items = this.itemsAt(child);
      bytes += copy(copied, child.cell(CELL.outerStart));
      bytes += this.placeAll(inner, isList || items.length === 1 ? items : [this.block(items)]);
      copied = child.cell(CELL.end);
      count += items.length - 1;
    }
    bytes += copy(copied, end);
    for (const { atStart, items } of additions) {
      const added = items();
      const placed = this.placeAll(inner, added);
      bytes = atStart ? placed + bytes : bytes + placed;
      count += added.length;
    }
    return isList ? head(MAJOR.array, count) + bytes : bytes;
  }

  private placeAll(slot: Slot, items: Item[]): Bytes {
    let bytes = '';
    for (const item of items) bytes += this.schema.place(slot, item.type, item.bytes);
    return bytes;
  }

  private block(statements: Item[]): Item {
    const { schema } = this;
    const slot = schema.slot('Statement');
    const stmts = list(...statements.map(({ type, bytes }) => schema.place(slot, type, bytes)));
    return { type: 'BlockStatement', bytes: schema.build('BlockStatement', { stmts }) };
  }
}

function innermost(slot: Slot): Slot {
  return slot.kind === 'list' || slot.kind === 'option' ? innermost(slot.inner) : slot;
}
