import { MARKER, type Code, type Hole } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import type { Schema, Slot } from '../ast/schema.ts';
import { MAJOR, SPAN, anchor, bool, float, head, text, uint, type Bytes } from '../cbor.ts';
import type { ClassNode } from '../read/syntax.ts';
import type { Changes, Item } from './changes.ts';
import type { Part, Piece, Templates } from './template.ts';

/** Turns the core's code into CBOR. */
export class Renderer {
  /** Where in the source the code at hand maps to. */
  private anchor: Bytes = '';
  private readonly names = new Map<string, Bytes>();
  private readonly texts = new Map<string, Bytes>();

  constructor(
    private readonly schema: Schema,
    private readonly templates: Templates,
    private readonly marker: string,
    private readonly changes: Changes,
  ) {}

  /** Items for a list or for the place of a node. They map to `position`. */
  items(position: number, hole: Hole<Node>): Item[] {
    const outer = this.anchor;
    const own = (this.anchor = anchor(position));
    const items: Item[] = [];
    this.collect(hole, undefined, items);
    this.anchor = outer;
    return items.map(({ type, bytes }) => ({ type, bytes: own + bytes }));
  }

  /** The value of a field, which the layout spells as `slotName`. It maps to `position`. */
  field(position: number, slotName: string, hole: Hole<Node>): Bytes {
    const slot = this.schema.slot(slotName);
    const outer = this.anchor;
    const own = (this.anchor = anchor(position));
    const inner = slot.kind === 'list' ? slot.inner : slot;
    const items: Item[] = [];
    this.collect(hole, inner, items);
    this.anchor = outer;
    return own + (slot === inner ? '' : head(MAJOR.array, items.length)) + this.place(inner, items);
  }

  private place(slot: Slot, items: Item[]): Bytes {
    let bytes = '';
    for (const item of items) bytes += this.schema.place(slot, item.type, item.bytes);
    return bytes;
  }

  private collect(hole: Hole<Node>, slot: Slot | undefined, items: Item[]): void {
    const add = (type: string, fields: Record<string, Bytes>): void =>
      void items.push({ type, bytes: this.schema.build(type, fields) });
    if (typeof hole === 'string') {
      const isLabel = slot && !this.schema.fits(slot, 'Identifier');
      return add(isLabel ? 'IdentifierName' : 'Identifier', { value: this.text(hole) });
    }
    if (typeof hole === 'number') return add('NumericLiteral', { value: float(hole) });
    if (isList(hole)) {
      for (const each of hole) this.collect(each, slot, items);
      return;
    }
    switch (hole.kind) {
      case 'code':
        for (const part of this.templates[hole.template]) this.part(part, hole, slot, items);
        return;
      case 'string':
        return add('StringLiteral', { value: text(hole.value, MAJOR.bytes) });
      case 'node':
        // Other edits within the node have their own anchors.
        for (const { type, bytes } of this.changes.itemsAt(hole.node))
          items.push({ type, bytes: bytes + this.anchor });
        return;
      case 'className': {
        const ctxt = uint((hole.node as ClassNode).identifier?.ctxt ?? 0);
        return add('Identifier', { ctxt, value: this.text(hole.name) });
      }
      case 'private':
        return add('PrivateName', { value: this.text(hole.name) });
      case 'computed':
        return add('Computed', { expression: this.one(this.schema.slot('Expression'), hole.key) });
    }
  }

  private one(slot: Slot, hole: Hole<Node>): Bytes {
    const key = typeof hole === 'string' && `${slot.name} ${hole}`;
    let bytes = key && this.names.get(key);
    if (bytes) return bytes;
    const items: Item[] = [];
    this.collect(hole, slot, items);
    if (items.length !== 1) throw new Error(`A ${slot.name} cannot be ${items.length} nodes.`);
    bytes = this.place(slot, items);
    if (key) this.names.set(key, bytes);
    return bytes;
  }

  private text(value: string): Bytes {
    let bytes = this.texts.get(value);
    if (!bytes) this.texts.set(value, (bytes = text(value)));
    return bytes;
  }

  private part(part: Part, code: Code<Node>, slot: Slot | undefined, items: Item[]): void {
    if (part.kind === 'node') {
      let bytes = '';
      for (const piece of part.pieces)
        bytes += typeof piece === 'string' ? piece : this.gap(piece, code);
      items.push({ type: part.type, bytes });
    } else if (part.kind === 'keyed') {
      const { kind } = code.holes[part.hole] as { kind?: string };
      this.part(kind === 'private' ? part.private : part.public, code, slot, items);
    } else {
      const first = items.length;
      this.collect(code.holes[part.hole]!, slot, items);
      if (items[first]) items[first].bytes = withSpan(items[first].bytes, part.span);
    }
  }

  private gap(piece: Exclude<Piece, Bytes>, code: Code<Node>): Bytes {
    switch (piece.kind) {
      case 'marked':
        if (this.marker === MARKER) return piece.usual;
        return text(piece.text.split(MARKER).join(this.marker), piece.major);
      case 'name':
        return this.text(code.holes[piece.hole] as string);
      case 'static':
        return bool(code.static);
      case 'one':
        return withSpan(
          this.one(this.schema.slot(piece.slot), code.holes[piece.hole]!),
          piece.span,
        );
      case 'list': {
        const slot = this.schema.slot(piece.slot);
        const items: Item[] = [];
        for (const part of piece.parts) this.part(part, code, slot, items);
        return head(MAJOR.array, items.length) + this.place(slot, items);
      }
    }
  }
}

function isList(hole: Hole<Node>): hole is readonly Hole<Node>[] {
  return Array.isArray(hole);
}

/** Gives generated code another first span. The user's own nodes keep theirs. */
function withSpan(bytes: Bytes, span: Bytes | undefined): Bytes {
  if (!span) return bytes;
  const at = bytes.search(/[\u0100-\uffff]/);
  return bytes[at] === SPAN ? bytes.slice(0, at) + span + bytes.slice(at + 1) : bytes;
}
