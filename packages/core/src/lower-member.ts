import type { CachedMember } from './analyze.ts';
import type { ClassCache } from './class-cache.ts';
import type { MemberDescription, MemberKey } from './description.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import { lowerSetter } from './lower-drops.ts';
import { optionsFor } from './options.ts';
import type { Code, Hole } from './plan.ts';
import type { Records } from './records.ts';
import { FLAGS } from './templates.ts';

/** `Table.hit` in the runtime takes this many arguments. */
const QUICK_ARGUMENTS = 3;

function flagsOf<N>({ description, eager }: CachedMember<N>): number {
  return (
    (description.static ? FLAGS.static : 0) |
    (description.key.kind === 'private' ? FLAGS.private : 0) |
    (eager ? FLAGS.eager : 0) |
    (description.kind === 'method' ? FLAGS.method : 0)
  );
}

/** Swaps the member's decorator for one that also does what only the plugin allows. */
export function keepMember<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  member: CachedMember<N>,
): void {
  const [main, ...others] = member.decorators;
  const args: Hole<N>[] = [flagsOf(member), member.index, records.className];
  if (member.options) args.push(embed(member.options.node));
  const code = emitter.fill('decorator', { expression: emitter.call('keep', ...args) });
  emitter.edits.push({ kind: 'replaceDecorator', node: main.node, code });
  for (const { node } of others)
    emitter.edits.push({ kind: 'removeDecorator', node, spare: undefined });
  if (member.setter?.key.kind === 'private') {
    const setter = emitter.fill('decorator', { expression: emitter.helper('keepSetter') });
    emitter.edits.push({ kind: 'addDecorator', node: member.setter.node, code: setter });
  }
}

/** Compiles the member's decorators away, and adds it to its class's cache. */
export function lowerMember<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  cache: ClassCache<N>,
  member: CachedMember<N>,
): void {
  const { description, options } = member;
  const { key } = description;
  const isGetter = description.kind === 'getter';
  const slot = cache.slotOf(member);
  const mirror = isGetter && options ? `${slot}_value` : undefined;

  for (const { node, args } of member.decorators) {
    emitter.edits.push({ kind: 'removeDecorator', node, spare: args?.[0]?.node });
  }

  const args: Hole<N>[] = [keyExpression(emitter, records, key, slot), literal(slot)];
  // No name of ours is quoted: for ES5, SWC merges a class's methods whose names are.
  let bodyKey: Hole<N> = slot;
  if (options) {
    let expression = embed(options.node);
    if (options.contextual) {
      // A computed key is the one place in a class that has the enclosing function's `this`.
      const variable = records.variable(`${slot}_options`);
      const assigned: Hole<N> = emitter.fill('assignmentInKey', {
        variable,
        expression,
        key: literal(slot),
      });
      bodyKey = { kind: 'computed', key: assigned };
      expression = variable;
    }
    args.push(optionsFor(emitter, options), emitter.fill('thunk', { expression }));
  }

  const reference = cache.memberOf(member);
  const [helper, wrapper] = isGetter
    ? getterWrapper(emitter, cache, member, slot, mirror)
    : [
        options ? 'optionsMethod' : 'bareMethod',
        methodWrapper(emitter, description, slot, cache.reference, reference, !options),
      ];
  emitter.edits.push({ kind: 'splitMember', node: description.node, ...wrapper, key: bodyKey });

  // Only the commonest kind is constructed directly, which spares the smallest bundle a function.
  let declaration =
    helper === 'BareGetter'
      ? emitter.fill('construct', { callee: emitter.helper(helper), arguments: args })
      : emitter.call(helper, ...args);
  if (description.static) declaration = emitter.call('asStatic', declaration);
  if (key.kind === 'private') declaration = emitter.call('asPrivate', declaration);
  if (member.eager) declaration = emitter.call('asEager', declaration);
  if (member.tracked) declaration = emitter.call('asTracked', declaration);
  if (isGetter) declaration = lowerSetter(emitter, cache, member, slot, declaration);
  cache.add(member, declaration, mirror);
}

interface Wrapper<N> {
  parameters: Hole<N>[];
  body: Code<N>;
}

/** The runtime's kind of getter, and the code that reads one of that kind. */
function getterWrapper<N>(
  emitter: Emitter<N>,
  cache: ClassCache<N>,
  getter: CachedMember<N>,
  slot: string,
  mirror: string | undefined,
): [helper: string, Wrapper<N>] {
  const member = cache.memberOf(getter);
  if (mirror) {
    const body = emitter.fill('getterWithOptions', { slot, mirror, member });
    return ['optionsGetter', { parameters: [], body }];
  }
  if (cache.tracked) {
    const body = emitter.fill('followedGetter', {
      slot,
      member,
      tracking: emitter.helper('tracking'),
      read: emitter.helper('read'),
    });
    return ['followedGetter', { parameters: [], body }];
  }
  const body = emitter.fill('getter', { slot, cache: cache.reference, at: cache.indexOf(getter) });
  return ['BareGetter', { parameters: [], body }];
}

function keyExpression<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  key: MemberKey<N>,
  name: string,
): Hole<N> {
  if (key.kind !== 'computed') return literal(key.kind === 'private' ? `#${key.name}` : key.name);
  const variable = records.variable(`${name}_key`);
  const code = emitter.fill('assignment', { variable, expression: embed(key.node) });
  emitter.edits.push({ kind: 'replaceExpression', node: key.node, code });
  return emitter.call('toKey', variable);
}

/** A method with the original's `length`, and a name for each argument that a quick hit can take. */
function methodWrapper<N>(
  emitter: Emitter<N>,
  { parameters, static: isStatic }: MemberDescription<N>,
  slot: string,
  cache: Hole<N>,
  member: Hole<N>,
  bare: boolean,
): Wrapper<N> {
  const firstOptional = parameters.findIndex((kind) => kind !== 'plain');
  const length = firstOptional < 0 ? parameters.length : firstOptional;
  const count = parameters.includes('rest')
    ? QUICK_ARGUMENTS
    : Math.min(parameters.length, QUICK_ARGUMENTS);
  const names = Array.from({ length: Math.max(length, count) }, (_, index) =>
    emitter.name(`a${index}`),
  );
  return {
    parameters: names.map((parameter, index) =>
      index < length ? parameter : emitter.fill('uncountedParameter', { parameter, cache }),
    ),
    body: emitter.fill(bare && length === 1 && count === 1 ? 'methodOfOne' : 'method', {
      slot,
      member,
      type: literal(isStatic ? 'function' : 'object'),
      count: count,
      parameter: names[0] ?? '',
      arguments: [emitter.fill('argumentCount'), ...names.slice(0, count)],
    }),
  };
}
