import { MARKER, type Code, type Hole } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import type { Item, Schema, Slot } from '../ast/schema.ts';
import { MAJOR, NOWHERE, bool, float, head, spanAt, text, uint, type Bytes } from '../cbor.ts';
import type { ClassNode } from '../read/syntax.ts';
import type { Changes } from './changes.ts';
import type { Gap, Part, Piece, Templates } from './template.ts';

/** Turns the core's code into CBOR. The engine is slow, and this is where most of its time goes. */
export class Renderer {
  /** The span that callees get. */
  private anchor: Bytes = NOWHERE;
  /** A plan has each name and number many times. */
  private readonly names = new Map<string, Item>();
  private readonly numbers: Record<number, Item | undefined> = {};
  private readonly texts = new Map<string, Bytes>();

  constructor(
    private readonly schema: Schema,
    private readonly templates: Templates,
    private readonly marker: string,
    private readonly changes: Changes,
  ) {}

  /** Items for a list or for the place of a node. Their calls map to `position`. */
  items(position: number, hole: Hole<Node>, slot?: Slot): Item[] {
    const outer = this.anchor;
    this.anchor = spanAt(position);
    const items: Item[] = [];
    this.collect(hole, slot, items);
    this.anchor = outer;
    return items;
  }

  /** The value of a field, which the layout spells as `slotName`. */
  field(position: number, slotName: string, hole: Hole<Node>): Bytes {
    const { schema } = this;
    const slot = schema.slot(slotName);
    if (slot.kind !== 'list') return schema.placeAll(slot, this.items(position, hole, slot));
    const items = this.items(position, hole, slot.inner);
    return head(MAJOR.array, items.length) + schema.placeAll(slot.inner, items);
  }

  private collect(hole: Hole<Node>, slot: Slot | undefined, items: Item[]): void {
    if (typeof hole !== 'object') {
      items.push(this.leaf(hole, slot));
    } else if (isList(hole)) {
      for (let at = 0; at < hole.length; at++) this.collect(hole[at]!, slot, items);
    } else if (hole.kind === 'code') {
      const parts = this.templates[hole.template];
      for (let at = 0; at < parts.length; at++) this.part(parts[at]!, hole, slot, items);
    } else if (hole.kind === 'node') {
      items.push(...this.changes.itemsAt(hole.node));
    } else if (hole.kind === 'string') {
      items.push(this.item('StringLiteral', { value: text(hole.value, MAJOR.bytes) }));
    } else if (hole.kind === 'className') {
      const ctxt = uint((hole.node as ClassNode).identifier?.ctxt ?? 0);
      items.push(this.item('Identifier', { ctxt, value: this.text(hole.name) }));
    } else if (hole.kind === 'private') {
      items.push(this.item('PrivateName', { value: this.text(hole.name) }));
    } else {
      const expression = this.one(this.schema.slot('Expression'), hole.key);
      items.push(this.item('Computed', { expression }));
    }
  }

  private item(type: string, fields: Record<string, Bytes>): Item {
    return { type, bytes: this.schema.build(type, fields) };
  }

  private leaf(hole: string | number, slot: Slot | undefined): Item {
    if (typeof hole === 'number')
      return (this.numbers[hole] ??= this.item('NumericLiteral', { value: float(hole) }));
    if (slot && !this.schema.fits(slot, 'Identifier'))
      return this.item('IdentifierName', { value: this.text(hole) });
    let item = this.names.get(hole);
    if (!item) this.names.set(hole, (item = this.item('Identifier', { value: this.text(hole) })));
    return item;
  }

  private one(slot: Slot, hole: Hole<Node>, gap?: Gap): Bytes {
    const items: Item[] = [];
    this.collect(hole, slot, items);
    if (items.length !== 1) throw new Error(`A ${slot.name} cannot be ${items.length} nodes.`);
    const span = gap?.isCallee ? this.anchor : gap?.span;
    const { type, bytes } = items[0]!;
    return this.schema.place(slot, type, span ? withSpan(bytes, span) : bytes);
  }

  private text(value: string): Bytes {
    let bytes = this.texts.get(value);
    if (!bytes) this.texts.set(value, (bytes = text(value)));
    return bytes;
  }

  private part(part: Part, code: Code<Node>, slot: Slot | undefined, items: Item[]): void {
    if (part.kind === 'node') {
      const { pieces } = part;
      let bytes = '';
      for (let at = 0; at < pieces.length; at++) {
        const piece = pieces[at]!;
        bytes += typeof piece === 'string' ? piece : this.gap(piece, code);
      }
      items.push({ type: part.type, bytes });
    } else if (part.kind === 'keyed') {
      const { kind } = code.holes[part.hole] as { kind?: string };
      this.part(kind === 'private' ? part.private : part.public, code, slot, items);
    } else {
      const at = items.length;
      this.collect(code.holes[part.hole]!, slot, items);
      const first = items[at];
      if (first && part.span) items[at] = { ...first, bytes: withSpan(first.bytes, part.span) };
    }
  }

  private gap(piece: Exclude<Piece, Bytes>, code: Code<Node>): Bytes {
    switch (piece.kind) {
      case 'marked':
        if (this.marker === MARKER) return piece.usual;
        return text(piece.text.split(MARKER).join(this.marker), piece.major);
      case 'name':
        return this.text(code.holes[piece.hole] as string);
      case 'one':
        return this.one(this.schema.slot(piece.slot), code.holes[piece.hole]!, piece);
      case 'anchor':
        return this.anchor;
      case 'static':
        return bool(code.static);
      case 'list': {
        const slot = this.schema.slot(piece.slot);
        const items: Item[] = [];
        for (let at = 0; at < piece.parts.length; at++)
          this.part(piece.parts[at]!, code, slot, items);
        return head(MAJOR.array, items.length) + this.schema.placeAll(slot, items);
      }
    }
  }
}

const isList = Array.isArray as (hole: Hole<Node>) => hole is readonly Hole<Node>[];

/** Gives a generated node that starts with a span of its own another one. */
export function withSpan(bytes: Bytes, span: Bytes): Bytes {
  const FIRST_FIELD = 1;
  return bytes[FIRST_FIELD] === NOWHERE ? bytes[0] + span + bytes.slice(FIRST_FIELD + 1) : bytes;
}
