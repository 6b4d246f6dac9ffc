import type { CachedClass, TrackedField } from './analyze.ts';
import { embed, literal } from './emitter.ts';
import type { Lowering } from './lowering.ts';
import { stemOf } from './names.ts';
import type { Code, Hole } from './plan.ts';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** A field's key, as each place needs it. */
interface Spelling<N> {
  /** For the first member that has the key, which evaluates it. */
  first: Hole<N>;
  second: Hole<N>;
  /** An expression for the key. */
  value: Hole<N>;
  label: Hole<N>;
}

/** Lowers the tracked fields of a class that has `@tracked`, and tells the runtime of the class. */
export function lowerTracked<N>(lowering: Lowering<N>): void {
  const { emitter, records, subject } = lowering;
  const keys = new Map(subject.fields.map((field) => [field, spell(lowering, field)]));
  const own = subject.fields.filter(({ description }) => !description.static);
  const items = own
    .filter(({ description: { kind, key } }) => kind === 'accessor' && key.kind !== 'private')
    .map((field) => keys.get(field)!.value);
  records.define(records.name('tracked'), {}, (owner) =>
    emitter.call(
      'declareTracked',
      owner,
      ...(own.length ? [emitter.fill('array', { items })] : []),
    ),
  );

  for (const [field, key] of keys) {
    const { decorator, options } = field;
    emitter.edits.push({ kind: 'removeDecorator', node: decorator.node, spare: options?.node });
    (mustStay(subject, field) ? keepField : replaceField)(lowering, field, key);
  }
}

function mustStay<N>(
  subject: CachedClass<N>,
  { description, decorated }: TrackedField<N>,
): boolean {
  if (description.kind !== 'field' || description.key.kind === 'private') return false;
  if (decorated || description.key.kind === 'computed') return true;
  // Where fields are assigned, a public one sees the parameter properties and a private one may not.
  return (
    !!subject.description.ownConstructor?.hasParameterProperties && description.valueUsesThis()
  );
}

function spell<N>({ emitter, records }: Lowering<N>, field: TrackedField<N>): Spelling<N> {
  const { key } = field.description;
  if (key.kind === 'computed') {
    const variable = records.variable('computedKey');
    const code = emitter.fill('assignment', { variable, expression: embed(key.node) });
    emitter.edits.push({ kind: 'replaceExpression', node: key.node, code });
    return {
      first: { kind: 'computed', key: embed(key.node) },
      second: { kind: 'computed', key: variable },
      value: variable,
      get label() {
        return emitter.call('labelOf', records.className, variable);
      },
    };
  }
  const text = key.kind === 'private' ? `#${key.name}` : key.name;
  // Quoting a name would hide it from a minifier that mangles properties.
  const plain = IDENTIFIER.test(key.name) ? key.name : literal(key.name);
  const name: Hole<N> = key.kind === 'private' ? { kind: 'private', name: key.name } : plain;
  return { first: name, second: name, value: literal(text), label: records.labelOf(text) };
}

/** Leaves a plain field as it is written, and has the runtime convert it. */
function keepField<N>(
  { emitter, records, privateNames }: Lowering<N>,
  { description, options }: TrackedField<N>,
  key: Spelling<N>,
): void {
  const stem = stemOf(description.key);
  const record = records.name(stem);
  const rest: Hole<N>[] = options ? [embed(options.node)] : [];
  const named = description.key.kind === 'public';
  if (named) {
    // A minifier that mangles the field's name mangles this too, but not the key in quotes.
    if (!options) rest.push(emitter.fill('nothing'));
    rest.push(emitter.fill('accessors', { key: key.first, read: [], write: [] }));
  }
  records.define(record, { ignored: named }, (owner) =>
    emitter.call('keptField', owner, records.className, ...rest),
  );
  const holes = { name: privateNames.take(stem), record: record.reference, key: key.value };
  const code = emitter.fill('convertField', holes, description.static);
  emitter.edits.push({ kind: 'addAfter', node: description.node, code });
}

/** Replaces a field by a private one for its value, another for its source, and accessors. */
function replaceField<N>(lowering: Lowering<N>, field: TrackedField<N>, key: Spelling<N>): void {
  const { emitter, records, privateNames } = lowering;
  const { node, kind, value, static: isStatic } = field.description;
  const { label } = key;
  const stem = stemOf(field.description.key);
  const slot = privateNames.take(stem);
  const source = privateNames.take(`${stem}Source`);
  const options = field.options ? [embed(field.options.node)] : [];
  // An `accessor` with no options stores what it is given, so its bundle has no collections.
  const record = kind === 'field' || field.options ? records.name(stem) : undefined;
  const keep = (given: Hole<N>): Hole<N> =>
    record ? emitter.fill('keepValue', { record: record.reference, value: given }) : given;

  const self = isStatic ? 'self' : emitter.fill('this');
  const check = isStatic
    ? emitter.fill('findDeclarer', { slot, label, declarer: emitter.helper('declarer') })
    : emitter.fill('checkReceiver', { slot, label, refuse: emitter.helper('refuseReceiver') });
  const state = { check, self, slot, source };
  const [tracking, observe] = [emitter.helper('tracking'), emitter.helper('observe')];
  const read = emitter.fill('trackedRead', { ...state, tracking, observe });
  const change = emitter.helper('change');
  const write = emitter.fill('trackedWrite', { ...state, stored: keep('value'), change, label });

  const code: Code<N>[] = [];
  let initial: Hole<N> | undefined;
  if (record && kind === 'field' && field.description.key.kind === 'public') {
    const pair = emitter.fill('accessors', { key: key.first, read, write });
    const accessors = emitter.fill('ownThis', { value: pair });
    records.define(record, { ignored: true }, (owner) =>
      emitter.call('trackedField', owner, label, accessors, ...options),
    );
    initial = value
      ? emitter.fill('addField', { record: record.reference, value: embed(value) })
      : emitter.fill('addEmptyField', { record: record.reference });
  } else {
    const isDeep = kind === 'field' ? 1 : 0;
    if (record)
      records.define(record, {}, () => emitter.call('trackedValue', label, isDeep, ...options));
    code.push(
      emitter.fill('trackedGetter', { key: key.first, read }, isStatic),
      emitter.fill('trackedSetter', { key: key.second, write }, isStatic),
    );
    initial = value && keep(embed(value));
  }
  code.push(
    emitter.fill('slot', { slot: source }, isStatic),
    initial
      ? emitter.fill('field', { slot, value: initial }, isStatic)
      : emitter.fill('slot', { slot }, isStatic),
  );
  emitter.edits.push({ kind: 'replaceMember', node, code });
}
