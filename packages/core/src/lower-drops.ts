// The two ways in which a class drops its own values: setters, and calls of `invalidate`.
import type { CachedMember } from './analyze.ts';
import { embed, literal } from './emitter.ts';
import { isBare, type Lowering } from './lowering.ts';
import { stemOf } from './names.ts';
import { mayAddSetter } from './options.ts';
import type { Code, Hole } from './plan.ts';
import { PACKAGE } from './sources.ts';

/** A call that drops more getters than this is left as it is, to keep the output short. */
const MOST_CLEARED = 8;

/** Clears these getters' fields. An override or a Proxy may need more, and sends it the `otherwise` way. */
function quickDrop<N>(
  lowering: Lowering<N>,
  getters: CachedMember<N>[],
  otherwise: Hole<N>,
  isAll: boolean = false,
): Code<N> {
  const { emitter } = lowering;
  const self = emitter.fill('this');
  const records = getters.map((getter) => lowering.recordOf(getter).reference);
  const steps = records.map((record) => emitter.call('cleared', record, self));
  if (isAll) steps.unshift(emitter.call('hasOnly', records[0]!, records.length, self));
  const done = steps.reduce((left, right) => emitter.fill('and', { left, right }));
  return emitter.fill('drop', { done, otherwise });
}

export function lowerInvalidations<N>(lowering: Lowering<N>): void {
  const { description, members } = lowering.subject;
  const own = members.filter((member) => !member.description.static);
  const bare = own.filter(isBare);
  if (!bare.length) return;
  const byName = new Map<string, CachedMember<N>>();
  for (const member of bare) {
    const { key } = member.description;
    if (key.kind !== 'computed') byName.set((key.kind === 'private' ? '#' : '') + key.name, member);
  }
  for (const { calls, static: isStatic } of description.members) {
    for (const { node, call, origin, names } of isStatic ? [] : calls) {
      // Another module's `invalidate` may do more than ours.
      if (origin.source !== PACKAGE || origin.path.join() !== 'invalidate') continue;
      const isAll = !names.length;
      const getters = isAll ? bare : names.flatMap((name) => byName.get(name) ?? []);
      if (getters.length < (isAll ? own : names).length || getters.length > MOST_CLEARED) continue;
      const code = quickDrop(lowering, getters, embed(call), isAll);
      lowering.emitter.edits.push({ kind: 'replaceStatement', node, code });
    }
  }
}

/** Makes a getter's setter invalidate it, and gives the getter's declaration with what that needs. */
export function lowerSetter<N>(
  lowering: Lowering<N>,
  getter: CachedMember<N>,
  declaration: Code<N>,
): Code<N> {
  const { emitter } = lowering;
  const { setter, options, mayHaveOtherSetter, description } = getter;
  if (!setter && !mayHaveOtherSetter && !(options && mayAddSetter(options))) return declaration;
  const member = lowering.recordOf(getter).reference;

  // Where every assignment that does not throw ends at the setter's last line, that line can do it.
  const { body, decorators } = setter ?? {};
  if (
    body &&
    !body.hasReturn &&
    !body.hasUsing &&
    !body.shadowsClass &&
    !decorators!.length &&
    !options &&
    !mayHaveOtherSetter
  ) {
    const expression = emitter.call('afterSet', member, emitter.fill('this'));
    const code = description.static
      ? emitter.fill('statement', { expression })
      : quickDrop(lowering, [getter], expression);
    emitter.edits.push({ kind: 'endBody', node: setter!.node, code });
    return declaration;
  }

  if (setter?.key.kind !== 'private') return emitter.call('asSettable', declaration);
  const key = lowering.methodNames.take(`${stemOf(setter.key)}Setter`);
  emitter.edits.push({
    kind: 'splitMember',
    node: setter.node,
    parameters: ['value'],
    body: emitter.fill('privateSetter', { member }),
    key,
  });
  return emitter.call('asSettable', declaration, literal(key));
}
