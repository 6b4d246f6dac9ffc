import type { Node } from '../ast/node.ts';
import type { Item, Schema, Slot } from '../ast/schema.ts';
import { MAJOR, Reader, copy, head, list, type Bytes } from '../cbor.ts';
import { CELL } from '../protocol.ts';

type Later<T> = () => T;

interface Change {
  /** Each may hold what the one before it gives. */
  replacements: Later<Item[]>[];
  /** By their places. */
  fields: (FieldChange | undefined)[];
}

interface FieldChange {
  value: Later<Bytes> | undefined;
  additions: { atStart: boolean; items: Later<Item[]> }[];
  /** Those that have a change, or lead to one. */
  children: Node[];
}

/**
 * What is to differ from the input. Nothing is encoded before the end, so the order of changes to
 * different nodes does not matter. All that has no change in it is copied.
 */
export class Changes {
  /** By the node's number. */
  private readonly changes: Record<number, Change | undefined> = {};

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
    fieldOf(this.changeOf(node), node.shape.places[field]!).value = bytes;
  }

  add<N extends Node>(
    node: N,
    field: keyof N & string,
    where: 'start' | 'end',
    items: Later<Item[]>,
  ): void {
    const { additions } = fieldOf(this.changeOf(node), node.shape.places[field]!);
    additions.push({ atStart: where === 'start', items });
  }

  private changeOf(node: Node): Change {
    const known = this.changes[node.number];
    if (known) return known;
    const made = this.track(node);
    for (let child = node, parent = node.parent; parent; child = parent, parent = child.parent) {
      const above = this.changes[parent.number];
      fieldOf(above ?? this.track(parent), parent.placeOf(child)).children.push(child);
      if (above) break;
    }
    return made;
  }

  private track(node: Node): Change {
    const change = { replacements: [], fields: [] };
    this.changes[node.number] = change;
    return change;
  }

  /** What stands in the node's place. */
  itemsAt(node: Node): Item[] {
    const replacements = this.changes[node.number]?.replacements;
    const last = replacements?.pop();
    if (!last) return [{ type: node.type, bytes: this.write(node) }];
    const items = last();
    replacements!.push(last);
    return items;
  }

  /** The node itself, with the changes within it, and with `fields` in place of its own. */
  write(node: Node, fields?: Record<string, Bytes | undefined>): Bytes {
    const change = this.changes[node.number];
    if (!fields && !change) return copy(node.cell(CELL.start), node.cell(CELL.end));
    const all = node.shape.fields;
    let bytes = '';
    let copied = node.cell(CELL.start);
    for (let place = 0; place < all.length; place++) {
      const changed = change?.fields[place];
      const given =
        fields?.[all[place]!.name] ?? (changed && this.changedField(node, place, changed));
      if (given === undefined) continue;
      bytes += copy(copied, node.offsetOf(place)) + given;
      copied = node.offsetOf(place + 1);
    }
    return bytes + copy(copied, node.cell(CELL.end));
  }

  /** One field with the changes within it. */
  field<N extends Node>(node: N, name: keyof N & string): Bytes {
    const place = node.shape.places[name]!;
    const change = this.changes[node.number]?.fields[place];
    return change
      ? this.changedField(node, place, change)
      : copy(node.offsetOf(place), node.offsetOf(place + 1));
  }

  private changedField(
    node: Node,
    place: number,
    { value, children, additions }: FieldChange,
  ): Bytes {
    if (value) return value();
    children.sort((a, b) => a.number - b.number);
    const { slot } = node.shape.fields[place]!;
    const inner = innermost(slot);
    const reader = new Reader(node.tree.memory.bytes, node.offsetOf(place));
    const isList = slot.kind === 'list';
    let count = isList ? reader.head() : 0;
    let copied = reader.at;
    let bytes = '';
    for (const child of children) {
      const items = this.itemsAt(child);
      bytes += copy(copied, child.cell(CELL.outerStart));
      bytes += this.schema.placeAll(
        inner,
        isList || items.length === 1 ? items : [this.block(items)],
      );
      copied = child.cell(CELL.end);
      count += items.length - 1;
    }
    bytes += copy(copied, node.offsetOf(place + 1));
    for (const { atStart, items } of additions) {
      const added = items();
      const placed = this.schema.placeAll(inner, added);
      bytes = atStart ? placed + bytes : bytes + placed;
      count += added.length;
    }
    return isList ? head(MAJOR.array, count) + bytes : bytes;
  }

  private block(statements: Item[]): Item {
    const { schema } = this;
    const slot = schema.slot('Statement');
    const stmts = list(...statements.map(({ type, bytes }) => schema.place(slot, type, bytes)));
    return { type: 'BlockStatement', bytes: schema.build('BlockStatement', { stmts }) };
  }
}

function fieldOf({ fields }: Change, place: number): FieldChange {
  return (fields[place] ??= { value: undefined, additions: [], children: [] });
}

function innermost(slot: Slot): Slot {
  return slot.kind === 'list' || slot.kind === 'option' ? innermost(slot.inner) : slot;
}
