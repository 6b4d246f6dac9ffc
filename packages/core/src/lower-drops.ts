// The two ways in which a class drops its own values: setters, and calls of `invalidate`.
import type { CachedClass, CachedMember } from './analyze.ts';
import type { ClassCache } from './class-cache.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import { mayAddSetter } from './options.ts';
import type { Code, Hole } from './plan.ts';
import { PACKAGE } from './sources.ts';

/**
 * Clears the fields of these members, or of all, wherever the runtime says that nothing more is
 * needed. An override, a Proxy or tracked state sends it the `otherwise` way.
 */
function quickDrop<N>(
  emitter: Emitter<N>,
  cache: ClassCache<N>,
  members: CachedMember<N>[] | undefined,
  otherwise: Hole<N>,
): Code<N> {
  const { reference } = cache;
  const ask = (...at: number[]): Code<N> =>
    emitter.call('alone', reference, emitter.fill('thisClass'), ...at);
  const conditions = members?.flatMap((member) => [
    ask(cache.indexOf(member)),
    emitter.fill('has', { slot: cache.slotOf(member) }),
  ]);
  return emitter.fill('drop', {
    alone: conditions?.reduce((left, right) => emitter.fill('and', { left, right })) ?? ask(),
    clear:
      members?.map((member) => emitter.fill('clear', { slot: cache.slotOf(member) })) ??
      emitter.fill('clearAll', { cache: reference, count: cache.size }),
    otherwise,
  });
}

export function lowerInvalidations<N>(
  emitter: Emitter<N>,
  cache: ClassCache<N>,
  { description, members }: CachedClass<N>,
): void {
  const own = members.filter((member) => !member.description.static);
  const bare = own.filter((member) => cache.isBare(member));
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
      const named = names.flatMap((name) => byName.get(name) ?? []);
      if (names.length ? named.length < names.length : bare.length < own.length) continue;
      const code = quickDrop(emitter, cache, names.length ? named : undefined, embed(call));
      emitter.edits.push({ kind: 'replaceStatement', node, code });
    }
  }
}

/** Makes a getter's setter invalidate it, and gives the getter's declaration with what that needs. */
export function lowerSetter<N>(
  emitter: Emitter<N>,
  cache: ClassCache<N>,
  getter: CachedMember<N>,
  slot: string,
  declaration: Code<N>,
): Code<N> {
  const { setter, options, mayHaveOtherSetter, description } = getter;
  if (!setter && !mayHaveOtherSetter && !(options && mayAddSetter(options))) return declaration;
  const member = cache.memberOf(getter);

  // Where every assignment that does not throw reaches the setter's last line, that line can do it.
  const { body, decorators } = setter ?? {};
  if (
    body &&
    !body.hasReturn &&
    !body.shadowsClass &&
    !decorators!.length &&
    !options &&
    !mayHaveOtherSetter
  ) {
    const expression = emitter.call('afterSet', member, emitter.fill('thisClass'));
    const code =
      cache.isBare(getter) && !description.static
        ? quickDrop(emitter, cache, [getter], expression)
        : emitter.fill('statement', { expression });
    emitter.edits.push({ kind: 'endBody', node: setter!.node, code });
    return declaration;
  }

  if (setter?.key.kind !== 'private') return emitter.call('asSettable', declaration);
  const key = `${slot}_set`;
  emitter.edits.push({
    kind: 'splitMember',
    node: setter.node,
    parameters: [emitter.name('value')],
    body: emitter.fill('privateSetter', { member }),
    key,
  });
  return emitter.call('asSettable', declaration, literal(key));
}
