import type { CachedMember } from './analyze.ts';
import type { MemberDescription } from './description.ts';
import { embed, literal, type Emitter } from './emitter.ts';
import type { Code, Hole } from './plan.ts';
import type { Records } from './records.ts';
import { FLAGS } from './templates.ts';

/** `Table.hit` in the runtime takes this many arguments. */
const QUICK_ARGUMENTS = 3;

/** A private field that a lowered member needs. */
export interface Field {
  slot: string;
  static: boolean;
  /** The runtime can keep this one's value elsewhere until the field exists. */
  mayComeLast: boolean;
}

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
  if (member.privateSetter) {
    const setter = emitter.fill('decorator', { expression: emitter.helper('keepSetter') });
    emitter.edits.push({ kind: 'addDecorator', node: member.privateSetter.node, code: setter });
  }
}

/** Compiles the member's decorators away, and gives the fields that the class must declare. */
export function lowerMember<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  member: CachedMember<N>,
): Field[] {
  const { description, options, privateSetter } = member;
  const { key } = description;
  const isGetter = description.kind === 'getter';
  const name = emitter.uniqueName(key.kind === 'computed' ? 'computed' : key.name);
  const slot = name;
  const table = isGetter && options ? `${name}_table` : slot;
  const setterName = literal(`${name}_set`);

  for (const { node, args } of member.decorators) {
    emitter.edits.push({ kind: 'removeDecorator', node, spare: args?.[0]?.node });
  }

  const args: Hole<N>[] = [
    flagsOf(member),
    records.className,
    keyExpression(emitter, records, description, name),
    literal(name),
    emitter.fill('access', { slot: table }),
  ];
  let bodyKey: Hole<N> = literal(name);
  if (options) {
    let expression = embed(options.node);
    if (options.contextual) {
      // A computed key is the one place in a class that has the enclosing function's `this`.
      const variable = records.variable(`${name}_options`);
      const assigned: Hole<N> = emitter.fill('assignmentInKey', {
        variable,
        expression,
        key: bodyKey,
      });
      bodyKey = { kind: 'computed', key: assigned };
      expression = variable;
    }
    args.push(emitter.fill('thunk', { expression }));
    if (isGetter) args.push(emitter.fill('access', { slot }));
  } else if (isGetter) {
    args.push(emitter.fill('firstRead', { slot }));
  }
  const setterArgs = privateSetter ? [setterName] : [];

  // A minifier drops a private getter that nothing reads, but `@eager` and `invalidate` still need it.
  const pure = !options && key.kind !== 'private';
  const record = records.define(`${name}_member`, pure, (owner) => {
    // Options can add a setter, so with them the runtime always looks for one.
    if (options) return emitter.call('withOptions', owner, ...args, ...setterArgs);
    const call = emitter.call(isGetter ? 'getter' : 'method', owner, ...args);
    return isGetter && member.mayHaveSetter
      ? emitter.call('withSetter', call, ...setterArgs)
      : call;
  });

  const wrapper = isGetter
    ? {
        parameters: [],
        body: emitter.fill(options ? 'getterWithOptions' : 'getter', {
          slot,
          table,
          member: record,
        }),
      }
    : methodWrapper(emitter, description, slot, record, !options);
  emitter.edits.push({
    kind: 'splitMember',
    node: description.node,
    ...wrapper,
    key: bodyKey,
  });
  if (privateSetter) {
    emitter.edits.push({
      kind: 'splitMember',
      node: privateSetter.node,
      parameters: [emitter.name('value')],
      body: emitter.fill('privateSetter', { member: record }),
      key: setterName,
    });
  }

  const mayComeLast = isGetter && !options && !description.static && key.kind !== 'private';
  return [...new Set([table, slot])].map((field) => ({
    slot: field,
    static: description.static,
    mayComeLast,
  }));
}

function keyExpression<N>(
  emitter: Emitter<N>,
  records: Records<N>,
  { key }: MemberDescription<N>,
  name: string,
): Hole<N> {
  if (key.kind !== 'computed') return literal(key.kind === 'private' ? `#${key.name}` : key.name);
  const variable = records.variable(`${name}_key`);
  const code = emitter.fill('assignment', { variable, expression: embed(key.node) });
  emitter.edits.push({ kind: 'replaceExpression', node: key.node, code });
  return variable;
}

/** A method with the original's `length`, and a name for each argument that a quick hit can take. */
function methodWrapper<N>(
  emitter: Emitter<N>,
  { parameters, static: isStatic }: MemberDescription<N>,
  slot: string,
  member: Hole<N>,
  bare: boolean,
): { parameters: Hole<N>[]; body: Code<N> } {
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
      index < length ? parameter : emitter.fill('uncountedParameter', { parameter }),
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
