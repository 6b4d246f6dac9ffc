// If an upgrade of SWC fails here, see "Add a layout of SWC" in CONTRIBUTING.md.
import * as latest from '@swc/core';
import * as oldest from 'swc-1.15';
import { describe, expect, test } from 'vitest';
import { LAYOUTS, OPAQUE } from '../src/ast/layouts.ts';
import { Schema } from '../src/ast/schema.ts';
import { MAJOR, head, tag } from '../src/cbor.ts';
import { bytesFrom, decode } from './support/ast.ts';
import { PROBES } from './support/probes.ts';
import { runOn } from './support/stand-in.ts';

/** One for each layout, in their order. */
const HOSTS = [oldest, latest];

/** Where SWC's JSON has another name. */
const JSON_TYPES = { IdentifierName: 'Identifier', OptionalCall: 'CallExpression' };

const isOpaque = (name) => Object.values(LAYOUTS).at(-1)[name] === OPAQUE;

function objectsIn(json) {
  if (typeof json !== 'object' || !json) return [];
  return [json, ...Object.values(json).flatMap(objectsIn)];
}

/** Bytes can fit a layout and mean something else, as when two fields or variants change places. */
function disagreements({ program, nodes }, json) {
  const shift = json.span.start - program.fields.span.start;
  const objects = objectsIn(json).filter(({ type, span }) => type && span);
  const placeOf = (span, by = 0) => `${span.start + by}-${span.end + by}`;
  const byPlace = Map.groupBy(objects, ({ type, span }) => `${type} ${placeOf(span)}`);
  const types = new Set(objects.map(({ type }) => type));

  function agrees(ours, theirs) {
    if (ours === undefined || theirs === undefined) return true;
    if (typeof ours !== 'object') return typeof ours !== typeof theirs || ours === theirs;
    if (Array.isArray(ours)) return ours.length === (theirs?.length ?? 0);
    const span = ours.fields?.span;
    return !span || !theirs?.span || placeOf(span, shift) === placeOf(theirs.span);
  }

  return nodes.flatMap(({ shape: { name }, fields }) => {
    const type = JSON_TYPES[name] ?? name;
    if (!fields.span || !types.has(type)) return [];
    const twin = byPlace.get(`${type} ${placeOf(fields.span, shift)}`)?.[0];
    if (!twin) return `What the layout takes for a ${name} is none.`;
    // A parsed file has no contexts yet.
    return Object.keys(fields)
      .filter((field) => !/ctxt$/i.test(field) && !agrees(fields[field], twin[field]))
      .map((field) => `${name}.${field} is another field.`);
  });
}

/** Gives the shapes that the probe has. */
function check(schema, swc, probe) {
  const tree = decode(schema, bytesFrom(swc, probe));
  const { source, parser, isModule } = probe;
  const faults = disagreements(
    tree,
    swc.parseSync(source, { ...parser, isModule, target: 'esnext' }),
  );
  if (faults.length) throw new Error(faults.join('\n'));
  return tree.nodes.map(({ shape }) => shape);
}

describe.each(Object.keys(LAYOUTS).map((name, at) => [name, HOSTS[at]]))('%s', (name, swc) => {
  const schema = new Schema(LAYOUTS[name]);

  test(`is the layout of @swc/core ${swc.version}`, () => {
    const seen = PROBES.flatMap((probe) => check(schema, swc, probe));
    // The parser gives an `AssignmentProperty` only along with an error.
    const unseen = schema.shapes.filter((shape) => !seen.includes(shape) && !isOpaque(shape.name));
    expect(unseen.map((shape) => shape.name)).toEqual(['AssignmentProperty']);
  });

  test('writes each kind of node back with the tags that it came with', () => {
    const leaves = (slot, tags) =>
      slot.kind === 'choice'
        ? slot.variants.flatMap((variant, at) => leaves(variant, tags + tag(at + 1)))
        : [[slot.name, tags]];
    for (const slot of Object.keys(LAYOUTS[name]).map((each) => schema.slot(each))) {
      // A name has nothing in it to change, so it is only ever copied. A new one may be a binding.
      for (const [type, tags] of leaves(slot, '').filter(([type]) => type !== 'Identifier'))
        expect(schema.around(slot, type), `${type} as ${slot.name}`).toEqual([tags, '']);
    }
  });
});

test.each([
  [
    'variants',
    { Specifier: ['ImportSpecifier', 'ImportNamespaceSpecifier', 'ImportDefaultSpecifier'] },
    /ImportDefaultSpecifier is none/,
  ],
  ['words', { UpdateOperator: { words: ['--', '++'] } }, /UpdateExpression.operator/],
  [
    'fields',
    {
      ConditionalExpression: {
        span: 'span',
        test: 'Expression',
        alternate: 'Expression',
        consequent: 'Expression',
      },
    },
    /ConditionalExpression.alternate/,
  ],
])('two %s that change places are noticed', (_, change, message) => {
  const schema = new Schema({ ...Object.values(LAYOUTS).at(-1), ...change });
  expect(() => check(schema, latest, PROBES[0])).toThrow(message);
});

describe('with an AST of no known layout, the plugin warns and changes nothing', () => {
  const schema = new Schema(Object.values(LAYOUTS).at(-1));
  const bytes = bytesFrom(latest, PROBES[0]);
  const { nodes, choices } = decode(schema, bytes);
  const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
  const WARNING = '\x86\x05';

  function expectWarning(ast, what) {
    const message = new RegExp(`^${WARNING}.*the decorators run uncompiled.*Fix: Update`, 's');
    expect(runOn(ast), what).toEqual({
      status: 0,
      unchanged: true,
      diagnostics: [expect.stringMatching(message)],
    });
  }

  test('unlike with the AST as it came', () => {
    expect(runOn(bytes)).toEqual({ status: 0, unchanged: false, diagnostics: [] });
  });

  test('a new field in any node', () => {
    for (const [{ name, fields }, [{ from, to }]] of Map.groupBy(nodes, ({ shape }) => shape)) {
      if (isOpaque(name)) continue;
      const own = bytes.subarray(fields.length === 1 ? from : from + 1, to);
      const longer = join(head(MAJOR.array, fields.length + 1), own, '\xf4');
      expectWarning(join(bytes.subarray(0, from), longer, bytes.subarray(to)), name);
    }
  });

  test('a new variant in any choice', () => {
    for (const [{ name, variants }, [{ from, to }]] of Map.groupBy(choices, ({ slot }) => slot)) {
      const unknown = tag(variants.length + 1);
      expectWarning(join(bytes.subarray(0, from), unknown, bytes.subarray(to)), name);
    }
  });

  test('another encoding', () => {
    expectWarning(bytes.subarray(0, -1), 'cut short');
    expectWarning(join(bytes, '\0'), 'with more after it');
    expectWarning(join('\xbf', bytes), 'as a map');
  });
});
