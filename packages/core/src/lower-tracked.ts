import type { TrackedField } from './analyze.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import type { Hole } from './plan.ts';
import type { Records } from './records.ts';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Replaces a `@tracked accessor` by what the language makes of one, with the tracking in it. */
export function lowerTrackedField<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  { description }: TrackedField<N>,
): void {
  const { node, key, value, static: isStatic } = description;
  const slot = emitter.uniqueName(key.kind === 'computed' ? 'computed' : key.name);
  const source = `${slot}_source`;

  let getterKey: Hole<N>, setterKey: Hole<N>;
  if (key.kind === 'computed') {
    const variable = records.variable(`${slot}_key`);
    const assignment = emitter.fill('assignment', { variable, expression: embed(key.node) });
    getterKey = { kind: 'computed', key: assignment };
    setterKey = { kind: 'computed', key: variable };
  } else if (key.kind === 'private') {
    getterKey = setterKey = { kind: 'private', name: key.name };
  } else {
    // Quoting a name would hide it from a minifier that mangles properties.
    getterKey = setterKey = IDENTIFIER.test(key.name) ? key.name : literal(key.name);
  }

  const [tracking, observe, change] = ['tracking', 'observe', 'change'].map((name) =>
    emitter.helper(name),
  ) as [string, string, string];
  const code = [
    emitter.fill('trackedGetter', { key: getterKey, slot, source, tracking, observe }, isStatic),
    emitter.fill('trackedSetter', { key: setterKey, slot, source, change }, isStatic),
    emitter.fill('slot', { slot: source }, isStatic),
    value
      ? emitter.fill('field', { slot, value: embed(value) }, isStatic)
      : emitter.fill('slot', { slot }, isStatic),
  ];
  emitter.edits.push({ kind: 'replaceMember', node, code });
}
