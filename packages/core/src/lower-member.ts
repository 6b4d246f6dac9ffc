import type { CachedMember } from './analyze.ts';
import type { MemberDescription, MemberKey } from './description.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import { lowerSetter } from './lower-drops.ts';
import { isBare, type Lowering } from './lowering.ts';
import { stemOf } from './names.ts';
import { optionsFor } from './options.ts';
import type { Code, Hole } from './plan.ts';
import { MARKER } from './template-syntax.ts';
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
export function keepMember<N>({ emitter, records }: Lowering<N>, member: CachedMember<N>): void {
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

/** Compiles the member's decorators away: it gets a field, a record, and a wrapper around its body. */
export function lowerMember<N>(lowering: Lowering<N>, member: CachedMember<N>): void {
  const { emitter, records } = lowering;
  const { description, options } = member;
  const { key, static: isStatic } = description;
  const isGetter = description.kind === 'getter';
  const stem = stemOf(key);
  const slot = lowering.addSlot(
    stem,
    isStatic,
    isBare(member) && !isStatic && key.kind !== 'private',
  );
  const record = lowering.recordOf(member);

  for (const { node, args } of member.decorators) {
    emitter.edits.push({ kind: 'removeDecorator', node, spare: args?.[0]?.node });
  }

  const { bodyKey, args } = argumentsFor(lowering, member);
  const holes = { slot, member: record.reference };
  const wrapper = isGetter
    ? {
        parameters: [],
        body: emitter.fill(options ? 'getterWithOptions' : 'getter', holes),
      }
    : methodWrapper(emitter, description, holes, !options);
  emitter.edits.push({ kind: 'splitMember', node: description.node, ...wrapper, key: bodyKey });

  // Only the commonest kind is constructed directly, which spares the smallest bundle a function.
  let declaration = isBare(member)
    ? emitter.fill('construct', { callee: emitter.helper('Getter'), arguments: args })
    : emitter.call(isGetter ? 'getterWith' : options ? 'optionsMethod' : 'bareMethod', ...args);
  if (isStatic) declaration = emitter.call('asStatic', declaration);
  if (key.kind === 'private') declaration = emitter.call('asPrivate', declaration);
  if (member.eager) declaration = emitter.call('asEager', declaration);
  if (member.tracked) declaration = emitter.call('asTracked', declaration);
  if (isGetter) declaration = lowerSetter(lowering, member, declaration);

  const expression = emitter.fill('access', { slot, absent: emitter.helper('absent') });
  const access = options ? emitter.fill('ignored', { expression }) : expression;
  // A minifier drops a private getter that nothing reads, but `@eager` and `invalidate` still need it.
  const pure = !options && key.kind !== 'private';
  records.define(record, { pure, ignored: !options }, (owner) =>
    emitter.call('defineMember', owner, records.className, declaration, access),
  );
}

/** The key of the method that the body moves to, and what the runtime makes the member from. */
function argumentsFor<N>(
  lowering: Lowering<N>,
  { description: { key }, options }: CachedMember<N>,
): { bodyKey: Hole<N>; args: Hole<N>[] } {
  const { emitter, records } = lowering;
  // The body stays in the class, where `super` and private names work.
  // No name of ours is quoted: for ES5, SWC merges a class's methods whose names are.
  const body = lowering.methodNames.take(stemOf(key));
  const args = [keyExpression(lowering, key)];
  // The runtime knows the usual name.
  if (options || key.kind !== 'public' || body !== key.name + MARKER) args.push(literal(body));
  if (!options) return { bodyKey: body, args };

  let bodyKey: Hole<N> = body;
  let expression = embed(options.node);
  if (options.contextual) {
    // A computed key is the one place in a class that has the enclosing function's `this`.
    const variable = records.variable(`${stemOf(key)}Options`);
    const assigned = emitter.fill('assignmentInKey', { variable, expression, key: literal(body) });
    bodyKey = { kind: 'computed', key: assigned };
    expression = variable;
  }
  args.push(optionsFor(emitter, options), emitter.fill('thunk', { expression }));
  return { bodyKey, args };
}

function keyExpression<N>({ emitter, records }: Lowering<N>, key: MemberKey<N>): Hole<N> {
  if (key.kind !== 'computed') return literal(key.kind === 'private' ? `#${key.name}` : key.name);
  const variable = records.variable('computedKey');
  const code = emitter.fill('assignment', { variable, expression: embed(key.node) });
  emitter.edits.push({ kind: 'replaceExpression', node: key.node, code });
  return emitter.call('toKey', variable);
}

/** A method with the original's `length`, and a name for each argument that a quick hit can take. */
function methodWrapper<N>(
  emitter: Emitter<N>,
  { parameters, static: isStatic }: MemberDescription<N>,
  { slot, member }: { slot: string; member: Hole<N> },
  bare: boolean,
): { parameters: Hole<N>[]; body: Code<N> } {
  const firstOptional = parameters.findIndex((kind) => kind !== 'plain');
  const length = firstOptional < 0 ? parameters.length : firstOptional;
  const count = parameters.includes('rest')
    ? QUICK_ARGUMENTS
    : Math.min(parameters.length, QUICK_ARGUMENTS);
  const names = Array.from({ length: Math.max(length, count) }, (_, index) => `a${index}`);
  return {
    parameters: names.map((parameter, index) =>
      index < length ? parameter : emitter.fill('uncountedParameter', { parameter, member }),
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
