import type { TrackedField } from './analyze.ts';
import { embed, literal } from './emitter.ts';
import type { Lowering } from './lowering.ts';
import { stemOf } from './names.ts';
import type { Hole } from './plan.ts';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Replaces a `@tracked accessor` by what the language makes of one, with the tracking in it. */
export function lowerTrackedField<N>(
  { emitter, records, privateNames }: Lowering<N>,
  { description }: TrackedField<N>,
): void {
  const { node, key, value, static: isStatic } = description;
  const stem = stemOf(key);
  const slot = privateNames.take(stem);
  const source = privateNames.take(`${stem}Source`);

  let getterKey: Hole<N>, setterKey: Hole<N>, label: Hole<N>;
  if (key.kind === 'computed') {
    const variable = records.variable(`${stem}Key`);
    const assignment = emitter.fill('assignment', { variable, expression: embed(key.node) });
    getterKey = { kind: 'computed', key: assignment };
    setterKey = { kind: 'computed', key: variable };
    label = emitter.call('labelOf', records.className, variable);
  } else if (key.kind === 'private') {
    getterKey = setterKey = { kind: 'private', name: key.name };
    label = records.labelOf(`#${key.name}`);
  } else {
    // Quoting a name would hide it from a minifier that mangles properties.
    getterKey = setterKey = IDENTIFIER.test(key.name) ? key.name : literal(key.name);
    label = records.labelOf(key.name);
  }

  const self = isStatic ? 'self' : emitter.fill('this');
  const check = isStatic
    ? emitter.fill('findDeclarer', { slot, label, declarer: emitter.helper('declarer') })
    : emitter.fill('checkReceiver', { slot, label, refuse: emitter.helper('refuseReceiver') });
  const shared = { check, self, slot, source };
  const read = { tracking: emitter.helper('tracking'), observe: emitter.helper('observe') };
  const write = { change: emitter.helper('change'), label };
  const code = [
    emitter.fill('trackedGetter', { key: getterKey, ...shared, ...read }, isStatic),
    emitter.fill('trackedSetter', { key: setterKey, ...shared, ...write }, isStatic),
    emitter.fill('slot', { slot: source }, isStatic),
    value
      ? emitter.fill('field', { slot, value: embed(value) }, isStatic)
      : emitter.fill('slot', { slot }, isStatic),
  ];
  emitter.edits.push({ kind: 'replaceMember', node, code });
}
