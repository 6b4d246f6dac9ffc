import { EMPTY_LIST, MAJOR, NOWHERE, bool, head, tag, uint, type Bytes } from '../cbor.ts';
import { RULE } from '../protocol.ts';
import type { Layout, Scalar } from './layouts.ts';

interface Named {
  /** Its spelling in the layout. */
  name: string;
  /** By the type of a node, what goes around it here. It is `null` if there is no way. */
  ways: Record<string, Around | null | undefined>;
}

/** What a field can hold. */
export type Slot = Named &
  (
    | { kind: Scalar }
    | { kind: 'list' | 'option'; inner: Slot }
    | { kind: 'choice'; variants: Slot[] }
    | { kind: 'words'; words: readonly string[] }
    | Shape
  );

export interface Shape extends Named {
  kind: 'node';
  id: number;
  fields: { name: string; slot: Slot }[];
  places: Record<string, number | undefined>;
}

/** Nodes that add nothing to what one of their fields holds, and so are implied around it. */
const WRAPPERS: Record<string, string | undefined> = {
  Argument: 'expression',
  Parameter: 'pat',
  VariableDeclarator: 'id',
  BindingIdentifier: 'id',
  ImportSpecifier: 'local',
  AssignmentPatternProperty: 'key',
};

type Around = [before: Bytes, after: Bytes];

/** A node that is ready to be written, without the tags that its place will need. */
export interface Item {
  type: string;
  bytes: Bytes;
}

/** A layout, linked up for reading and writing. */
export class Schema {
  readonly shapes: Shape[] = [];
  /** The layout as the Wasm's indexer takes it. It starts with the place of the program's rule. */
  readonly grammar: Uint16Array<ArrayBuffer>;
  private readonly slots = new Map<string, Slot>();
  private readonly layout: Layout;

  constructor(layout: Layout) {
    this.layout = layout;
    this.grammar = compileGrammar(this.slot('Program'));
  }

  slot(name: string): Slot {
    const known = this.slots.get(name);
    if (known) return known;
    // Registered before it is filled, since the layout refers to itself.
    const slot = { name, ways: {} } as Slot;
    this.slots.set(name, slot);
    return Object.assign(slot, this.define(slot));
  }

  shape(name: string): Shape {
    return this.slot(name) as Shape;
  }

  private define(slot: Slot): object {
    const { name } = slot;
    if (name.endsWith('[]')) return { kind: 'list', inner: this.slot(name.slice(0, -2)) };
    if (name.endsWith('?')) return { kind: 'option', inner: this.slot(name.slice(0, -1)) };
    if (name in RULE) return { kind: name };
    const definition = this.layout[name];
    if (!definition) throw new Error(`The layout has no ${name}.`);
    if (Array.isArray(definition))
      return { kind: 'choice', variants: definition.map((variant) => this.slot(variant)) };
    if ('words' in definition) return { kind: 'words', words: definition.words };
    const entries = Object.entries(definition as Record<string, string>);
    return {
      kind: 'node',
      id: this.shapes.push(slot as Shape) - 1,
      fields: entries.map(([field, type]) => ({ name: field, slot: this.slot(type) })),
      places: Object.fromEntries(entries.map(([field], place) => [field, place])),
    };
  }

  /** A new node. Fields that it lacks in this layout are left out, and those not given are empty. */
  build(type: string, fields: Record<string, Bytes | undefined>): Bytes {
    const shape = this.shape(type);
    let bytes = headOf(shape);
    for (let place = 0; place < shape.fields.length; place++) {
      const field = shape.fields[place]!;
      bytes += fields[field.name] ?? emptyOf(field.slot);
    }
    return bytes;
  }

  word(slotName: string, word: string): Bytes {
    const slot = this.slot(slotName);
    const place = slot.kind === 'words' ? slot.words.indexOf(word) : -1;
    if (place < 0) throw new Error(`A ${slotName} cannot be ${word}.`);
    return uint(place + 1);
  }

  fits(slot: Slot, type: string): boolean {
    const known = slot.ways[type];
    return !!(known === undefined ? (slot.ways[type] = this.findWay(slot, type) ?? null) : known);
  }

  around(slot: Slot, type: string): Around {
    if (!this.fits(slot, type)) throw new Error(`A ${type} cannot be a ${slot.name}.`);
    return slot.ways[type]!;
  }

  /** A node of this type as `slot` holds it, with the tags and wrappers that lead there. */
  place(slot: Slot, type: string, bytes: Bytes): Bytes {
    const around = slot.ways[type] ?? this.around(slot, type);
    return around[0] + bytes + around[1];
  }

  placeAll(slot: Slot, items: Item[]): Bytes {
    let bytes = '';
    for (let at = 0; at < items.length; at++)
      bytes += this.place(slot, items[at]!.type, items[at]!.bytes);
    return bytes;
  }

  private findWay(slot: Slot, type: string): Around | undefined {
    if (slot.name === type) return ['', ''];
    const through = (inner: Slot, before: Bytes, after: Bytes = ''): Around | undefined => {
      const rest = this.findWay(inner, type);
      return rest && [before + rest[0], rest[1] + after];
    };
    if (slot.kind === 'option') return through(slot.inner, head(MAJOR.array, 1));
    if (slot.kind === 'choice') {
      const direct = slot.variants.indexOf(this.slot(type));
      if (direct >= 0) return [tag(direct + 1), ''];
      for (let place = 0; place < slot.variants.length; place++) {
        const variant = slot.variants[place]!;
        const leads = variant.kind === 'choice' || WRAPPERS[variant.name];
        const found = leads && through(variant, tag(place + 1));
        if (found) return found;
      }
    }
    const field = WRAPPERS[slot.name];
    if (slot.kind !== 'node' || !field) return undefined;
    const GAP = '\uffff';
    const [before, after] = this.build(slot.name, { [field]: GAP }).split(GAP);
    return through(slot.fields[slot.places[field]!]!.slot, before!, after);
  }
}

/** A node with one field is just that field. */
export function headOf({ fields }: Shape): Bytes {
  return fields.length === 1 ? '' : head(MAJOR.array, fields.length);
}

export function emptyOf(slot: Slot): Bytes {
  switch (slot.kind) {
    case 'span':
      return NOWHERE;
    case 'uint':
      return uint(0);
    case 'bool':
      return bool(false);
    case 'list':
    case 'option':
      return EMPTY_LIST;
    default:
      throw new Error(`A ${slot.name} cannot be left out.`);
  }
}

/**
 * Each rule is its `RULE`, then for a list or an option the inner rule, for a choice the count and
 * the variants' rules, and for a node the count, its shape's number and the fields' rules.
 */
function compileGrammar(program: Slot): Uint16Array<ArrayBuffer> {
  const numbers = [0];
  const places = new Map<Slot, number>();

  function ruleFor(slot: Slot): number {
    if (places.has(slot)) return places.get(slot)!;
    places.set(slot, numbers.length);
    numbers.push(RULE[slot.kind === 'words' ? 'uint' : slot.kind]);
    let inner: Slot[] = [];
    if (slot.kind === 'list' || slot.kind === 'option') inner = [slot.inner];
    else if (slot.kind === 'choice') numbers.push((inner = slot.variants).length);
    else if (slot.kind === 'node')
      numbers.push((inner = slot.fields.map((field) => field.slot)).length, slot.id);
    const first = numbers.length;
    numbers.length += inner.length;
    inner.forEach((each, index) => (numbers[first + index] = ruleFor(each)));
    return places.get(slot)!;
  }

  numbers[0] = ruleFor(program);
  return Uint16Array.from(numbers);
}
