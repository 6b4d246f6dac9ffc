// SWC parses each of the core's templates, and a layout says how that tree becomes CBOR.
import { MARKER, TEMPLATES, holeOf, parseableTemplate } from '@cachedprop/core';
import type { TemplateKind, TemplateName } from '@cachedprop/core';
import { parseSync } from '@swc/core';
import type { Part, Piece, Templates } from '../src/apply/template.ts';
import { emptyOf, headOf, type Schema, type Shape, type Slot } from '../src/ast/schema.ts';
import {
  MAJOR,
  NOWHERE,
  bool,
  float,
  head,
  list,
  spanWithComments,
  text,
  uint,
} from '../src/cbor.ts';
import type { Bytes } from '../src/cbor.ts';
import { mappedCallees, type Json } from './callees.ts';

const STATEMENTS = 'body.0.body.stmts.0';

/** For each kind of template: the list that has it, the part of each item to take, and its slot. */
const PLACES: Record<TemplateKind, [list: string, slot: string, part?: string]> = {
  expression: [`${STATEMENTS}.expression.arguments`, 'Expression', 'expression'],
  statements: [`${STATEMENTS}.body.body.stmts`, 'Statement'],
  module: ['body', 'ModuleItem'],
  members: ['body.0.body', 'ClassMember'],
  parameters: ['body.0.params', 'Pattern', 'pat'],
  cases: [`${STATEMENTS}.cases`, 'SwitchCase'],
  properties: ['body.0.expression.arguments.0.expression.properties', 'PropertyOrSpread'],
  bindings: ['body.0.declarations.0.id.properties', 'PatternProperty'],
  declarators: ['body.0.declarations', 'VariableDeclarator'],
  specifiers: ['body.0.specifiers', 'Specifier'],
  decorator: ['body.0.decorators', 'Decorator'],
};

/** The JSON has one type for each of these pairs. */
const TWINS: Record<string, string> = {
  Identifier: 'IdentifierName',
  CallExpression: 'OptionalCall',
};
const PRIVATE: Record<string, string> = {
  ClassMethod: 'PrivateMethod',
  ClassProperty: 'PrivateProperty',
};
/** Where an item of a list may have the identifier that stands for a list hole. */
const PLACEHOLDERS = ['expression', 'key', 'test', 'id', 'local', 'pat'];

const BLOCK_COMMENT = 2;
/** SWC prints `#__PURE__` before a node at this position, and its minifier knows it. */
const PURE_SPAN = list(uint(0xfffffffe), uint(0xfffffffe));

function holeAt(json: unknown): ReturnType<typeof holeOf> {
  const { type, value } = (json ?? {}) as Json;
  return type === 'Identifier' ? holeOf(value as string) : undefined;
}

function listHoleAt(item: Json | null): string | undefined {
  const places = [item, ...PLACEHOLDERS.map((field) => item?.[field])];
  return places.map(holeAt).find((hole) => hole?.list)?.name;
}

function merge(pieces: Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof piece === 'string' && typeof last === 'string')
      merged[merged.length - 1] = last + piece;
    else merged.push(piece);
  }
  return merged;
}

class Encoder {
  private readonly schema: Schema;
  /** The span of each node that has a comment before it. */
  private readonly spans = new Map<unknown, Bytes>();
  private readonly callees: Set<unknown>;
  readonly program: Json;

  constructor(schema: Schema, source: string) {
    this.schema = schema;
    const options = {
      syntax: 'ecmascript',
      decorators: true,
      explicitResourceManagement: true,
      autoAccessors: true,
      target: 'esnext',
    } as const;
    // The empty statement at the end ties the spans to the text.
    const program = parseSync(`${source}\n;;`, options);
    const base = program.span.end - source.length - 3;
    while (program.body.at(-1)?.type === 'EmptyStatement') program.body.pop();
    this.program = program as unknown as Json;
    this.callees = mappedCallees(this.program);

    for (const { 0: whole, index } of source.matchAll(/(\/\*.*?\*\/\s*)+/g)) {
      const node = outermostAt(this.program.body, base + index + whole.length);
      if (!node) throw new Error(`No node follows the comment ${whole}`);
      const comments = [...whole.matchAll(/\/\*(.*?)\*\//g)].map(([, comment]) =>
        list(uint(BLOCK_COMMENT), list(uint(0), uint(0)), text(comment!)),
      );
      this.spans.set(
        node.span,
        whole.trim() === '/*#__PURE__*/' ? PURE_SPAN : spanWithComments(comments),
      );
    }
  }

  /** `isRoot` marks the class members that `Code.static` is about. */
  parts(slot: Slot, items: Json[], isRoot: boolean = false): Part[] {
    return items.map((item): Part => {
      const hole = listHoleAt(item) ?? holeAt(item)?.name;
      if (hole) return { kind: 'hole', hole, span: this.spans.get(item.span) };
      const part = (json: Json): Part => {
        const shape = this.shapeFor(slot, json);
        return { kind: 'node', type: shape.name, pieces: merge(this.node(shape, json, isRoot)) };
      };
      const key = PRIVATE[item.type!] && holeAt(item.key);
      if (!key) return part(item);
      return {
        kind: 'keyed',
        hole: key.name,
        public: part(item),
        private: part({ ...item, type: PRIVATE[item.type!]! }),
      };
    });
  }

  private shapeFor(slot: Slot, { type }: Json): Shape {
    if (slot.kind === 'option') return this.shapeFor(slot.inner, { type: type! });
    // The JSON has no types for nodes that are never one of a choice.
    if (slot.kind === 'node' && type !== 'Identifier') return slot;
    return this.schema.shape(this.schema.fits(slot, type!) ? type! : (TWINS[type!] ?? type!));
  }

  private node(shape: Shape, json: Json, isRoot: boolean = false): Piece[] {
    // An object's accessors had no function of their own in 1.15.
    const inner = json.function as { body: Json; params: Json[] } | undefined;
    const fields = inner ? { body: inner.body, param: inner.params[0]?.pat, ...json } : json;
    return [
      headOf(shape),
      ...shape.fields.flatMap(({ name, slot }): Piece[] => {
        const value = (fields as Json)[name];
        if (name === 'isStatic' && isRoot && !value) return [{ kind: 'static' }];
        if (/ctxt$/i.test(name)) return [uint(0)];
        // The JSON spreads a class, a function or a binding's name over the node that has it.
        if (value === undefined && slot.kind === 'node') return this.node(slot, json);
        return value === undefined || value === null ? [emptyOf(slot)] : this.value(slot, value);
      }),
    ];
  }

  private value(slot: Slot, value: unknown): Piece[] {
    const hole = holeAt(value);
    if (hole) {
      const span = this.spans.get((value as Json).span);
      const isCallee = this.callees.has((value as Json).span) || undefined;
      return [{ kind: 'one', slot: slot.name, hole: hole.name, span, isCallee }];
    }
    switch (slot.kind) {
      case 'span':
        if (this.callees.has(value)) return [{ kind: 'anchor' }];
        return [this.spans.get(value) ?? NOWHERE];
      case 'bool':
        return [bool(value as boolean)];
      case 'uint':
        return [uint(value as number)];
      case 'float':
        return [float(value as number)];
      case 'words':
        return [this.schema.word(slot.name, value as string)];
      case 'text':
      case 'bytes':
        return [stringPiece(value as string, MAJOR[slot.kind])];
      case 'option':
        return value === null ? [list()] : [head(MAJOR.array, 1), ...this.value(slot.inner, value)];
      case 'list': {
        const items = value as Json[];
        if (
          items.some(
            (item) => listHoleAt(item) ?? (item && PRIVATE[item.type!] && holeAt(item.key)),
          )
        )
          return [{ kind: 'list', slot: slot.inner.name, parts: this.parts(slot.inner, items) }];
        return [
          head(MAJOR.array, items.length),
          ...items.flatMap((item) => this.value(slot.inner, item)),
        ];
      }
      case 'choice':
      case 'node': {
        const shape = this.shapeFor(slot, value as Json);
        const [before, after] = this.schema.around(slot, shape.name);
        return [before, ...this.node(shape, value as Json), after];
      }
      case 'any':
        throw new Error(`The layout does not describe ${JSON.stringify(value)}.`);
    }
  }
}

function stringPiece(value: string, major: number): Piece {
  const hole = holeOf(value);
  if (hole) return { kind: 'name', hole: hole.name };
  const usual = text(value, major);
  return value.includes(MARKER) ? { kind: 'marked', text: value, major, usual } : usual;
}

function outermostAt(json: unknown, position: number): Json | undefined {
  if (typeof json !== 'object' || !json) return undefined;
  // A template of parameters gives only their patterns.
  const { type, span } = json as Json;
  if (span?.start === position && type !== 'Parameter') return json as Json;
  for (const child of Object.values(json)) {
    const found = outermostAt(child, position);
    if (found) return found;
  }
  return undefined;
}

export function encodeTemplate(schema: Schema, kind: TemplateKind, source: string): Part[] {
  const [path, slot, part] = PLACES[kind];
  const encoder = new Encoder(schema, source);
  const items = path
    .split('.')
    .reduce<unknown>((json, step) => (json as Json)[step], encoder.program) as Json[];
  return encoder.parts(
    schema.slot(slot),
    part ? items.map((item) => item[part] as Json) : items,
    true,
  );
}

export function encodeTemplates(schema: Schema): Templates {
  const entries = (Object.keys(TEMPLATES) as TemplateName[]).map((name) => {
    const { kind, source } = parseableTemplate(name);
    try {
      return [name, encodeTemplate(schema, kind, source)];
    } catch (cause) {
      throw new Error(`The template ${name} cannot be encoded.`, { cause });
    }
  });
  return Object.fromEntries(entries) as Templates;
}
