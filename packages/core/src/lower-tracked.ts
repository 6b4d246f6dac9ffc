import type { CachedClass, TrackedField } from './analyze.ts';
import type { MemberDescription } from './description.ts';
import { embed, literal, type Emitter } from './emitter.ts';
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

/**
 * Lowers the tracked fields of a class that has `@tracked`, and tells the runtime of the class.
 * It gives the members that must come before the user's.
 */
export function lowerTracked<N>(lowering: Lowering<N>): Code<N>[] {
  const { emitter, records, subject, privateNames } = lowering;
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

  // The field that reports a new object doubles as a source, so that it costs no word of its own.
  const host = own.find((field) => !mustStay(subject, field));
  const slot = own.length
    ? privateNames.take(host ? `${stemOf(host.description.key)}Source` : 'born')
    : undefined;
  for (const [field, key] of keys) {
    const { decorator, options } = field;
    emitter.edits.push({ kind: 'removeDecorator', node: decorator.node, spare: options?.node });
    if (mustStay(subject, field)) keepField(lowering, field, key);
    else replaceField(lowering, field, key, field === host ? slot : undefined);
  }
  if (!slot) return [];
  const value = emitter.call('born', emitter.fill('this'), ...(mayReadItself(subject) ? [1] : []));
  return [emitter.fill('field', { slot, value })];
}

/** Whether an instance can read its tracked fields before this class's constructor ends. */
export function mayReadItself<N>({ description, fields }: CachedClass<N>): boolean {
  if (fields.every((field) => field.description.static)) return false;
  const { derived, ownConstructor, members } = description;
  return derived || !!ownConstructor || members.some(initialiserUsesInstance);
}

function initialiserUsesInstance<N>(member: MemberDescription<N>): boolean {
  return !member.static && !!member.value && !member.valueIsNameless() && member.valueUsesThis();
}

/** Whether code may run between the definition of the class's fields and this one's initialiser. */
function mayBeReadEarly<N>({ description }: CachedClass<N>, field: MemberDescription<N>): boolean {
  const { members } = description;
  return field.static || members.slice(0, members.indexOf(field)).some(initialiserUsesInstance);
}

const mayCompare = <N>({ options }: TrackedField<N>): boolean =>
  !!options && (options.names?.includes('equals') ?? true);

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

/** Those that are left out become `void 0`, unless they are the last. */
function optionalArguments<N>(
  emitter: Emitter<N>,
  list: (Hole<N> | false | undefined)[],
): Hole<N>[] {
  const length = list.map(Boolean).lastIndexOf(true) + 1;
  return list.slice(0, length).map((item) => item || emitter.fill('nothing'));
}

/** Leaves a plain field as it is written, and has the runtime convert it. */
function keepField<N>(
  { emitter, records, privateNames }: Lowering<N>,
  field: TrackedField<N>,
  key: Spelling<N>,
): void {
  const { description, options } = field;
  const stem = stemOf(description.key);
  const record = records.name(stem);
  const named = description.key.kind === 'public';
  const rest = optionalArguments(emitter, [
    options && embed(options.node),
    // A minifier that mangles the field's name mangles this too, but not the key in quotes.
    named && emitter.fill('accessors', { key: key.first, read: [], write: [] }),
    description.static && key.value,
    mayCompare(field) && emitter.helper('withEquals'),
  ]);
  records.define(record, { ignored: named }, (owner) =>
    emitter.call('keptField', owner, records.className, ...rest),
  );
  const holes = { name: privateNames.take(stem), record: record.reference, key: key.value };
  const code = emitter.fill('convertField', holes, description.static);
  emitter.edits.push({ kind: 'addAfter', node: description.node, code });
}

/** A field's initialiser, for a place where a function or class would not get the field's name. */
function valueOf<N>(
  emitter: Emitter<N>,
  { description }: TrackedField<N>,
  { value: name }: Spelling<N>,
): Hole<N> | undefined {
  const { key, value } = description;
  if (!value || !description.valueIsNameless()) return value && embed(value);
  const isLiteral = key.kind !== 'computed' && key.name !== '__proto__';
  const property: Hole<N> = isLiteral ? name : { kind: 'computed', key: name };
  return emitter.fill('named', { key: property, name, class: embed(value) });
}

/**
 * Replaces a field by a private one for its value, another for its source, and accessors.
 * `declared` is the one for its source, if the class has that already.
 */
function replaceField<N>(
  lowering: Lowering<N>,
  field: TrackedField<N>,
  key: Spelling<N>,
  declared: string | undefined,
): void {
  const { emitter, records, privateNames, subject } = lowering;
  const { description } = field;
  const { node, kind, static: isStatic } = description;
  const { label } = key;
  const stem = stemOf(description.key);
  const slot = privateNames.take(stem);
  const source = declared ?? privateNames.take(`${stem}Source`);
  const options = field.options && embed(field.options.node);
  const value = valueOf(emitter, field, key);
  // An `accessor` with no options stores what it is given, so its bundle has no collections.
  const record = kind === 'field' || options ? records.name(stem) : undefined;
  const isPlain = kind === 'field' && description.key.kind === 'public';
  const keep = (given: Hole<N>): Hole<N> =>
    record ? emitter.fill('keepValue', { record: record.reference, value: given }) : given;
  const create = (helper: string, ...args: Hole<N>[]): Code<N> => {
    const call = emitter.call(helper, ...args);
    return mayCompare(field) ? emitter.call('withEquals', call) : call;
  };

  const self = isStatic ? 'self' : emitter.fill('this');
  const check = isStatic
    ? emitter.fill('findDeclarer', { slot, label, declarer: emitter.helper('declarer') })
    : emitter.fill('checkReceiver', { slot, label, refuse: emitter.helper('refuseReceiver') });
  const state = { self, slot, source };
  const read = emitter.fill('trackedRead', {
    ...state,
    check:
      isPlain && !isStatic
        ? emitter.fill('checkPlainReceiver', { slot, record: record!.reference })
        : check,
    tracking: emitter.helper('tracking'),
    observe: emitter.helper('observeField'),
  });
  const change = emitter.helper('change');
  const compare = mayCompare(field)
    ? emitter.fill('skipEqual', { record: record!.reference, self, source, change })
    : [];
  const stored = keep('value');
  const write = emitter.fill('trackedWrite', { ...state, check, compare, stored, change, label });

  const code: Code<N>[] = [];
  let initial: Hole<N> | undefined;
  if (record && isPlain) {
    const pair = emitter.fill('accessors', { key: key.first, read, write });
    const accessors = emitter.fill('ownThis', { value: pair });
    const rest = optionalArguments(emitter, [options, isStatic && 1]);
    records.define(record, { ignored: true }, (owner) =>
      create('trackedField', owner, label, accessors, ...rest),
    );
    initial = value
      ? emitter.fill('addField', { record: record.reference, value })
      : emitter.fill('addEmptyField', { record: record.reference });
  } else {
    const rest = [kind === 'field' ? 1 : 0, ...optionalArguments(emitter, [options])];
    if (record) records.define(record, {}, () => create('trackedValue', label, ...rest));
    code.push(
      emitter.fill('trackedGetter', { key: key.first, read }, isStatic),
      emitter.fill('trackedSetter', { key: key.second, write }, isStatic),
    );
    initial = value && keep(value);
    if (initial && mayBeReadEarly(subject, description)) {
      const initially = emitter.helper('initially');
      initial = emitter.fill('initialValue', { initially, value: initial, source });
    }
  }
  if (!declared) code.push(emitter.fill('slot', { slot: source }, isStatic));
  code.push(
    initial
      ? emitter.fill('field', { slot, value: initial }, isStatic)
      : emitter.fill('slot', { slot }, isStatic),
  );
  emitter.edits.push({ kind: 'replaceMember', node, code });
}
