import { refuse } from '../language/errors.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { noteLasting } from '../program/lasting.ts';
import { METHOD, STATIC, type Body, type Member } from '../program/member.ts';
import { BareMethod, type SmallTable } from '../cache/bare-method.ts';
import { KeyedMember } from '../cache/keyed-member.ts';
import { compose } from '../policies/compose.ts';
import { functionOptions } from '../policies/all.ts';
import type { AnyFunction, MemoizeOptions } from '../types.ts';
import { wrap } from './wrappers.ts';

/**
 * Caches a function by its arguments, as `@cached` does a method. There is one cache, whatever
 * `this` is. Recursive calls are cached when they go through the function that this returns.
 */
export function memoize<F extends AnyFunction>(fn: F, options?: MemoizeOptions<F>): F {
  if (typeof fn !== 'function') refuse('memoize', 'the first argument must be a function.');
  const body = fn as unknown as Body;
  const key = fn.name || 'memoize';
  const { shared, store, name = fn.name } = Object(options);
  if (shared)
    refuse(key, 'option "shared" needs a class member: a function has one cache already.');
  if (store && !name) refuse(key, 'option "store" needs a named function, or the option "name".');

  const member = new (options === undefined ? BareMethod : KeyedMember)(
    key,
    undefined,
    METHOD | STATIC,
  );
  let table: SmallTable | undefined;
  const field: Field = (_self, next) => {
    const held = table;
    if (next !== ABSENT) {
      table = next as SmallTable;
      noteLasting(member);
    }
    return held;
  };
  member.bind(undefined, body, field);
  (member as Member).reset = () => member.drop(member, 'name');
  if (member instanceof KeyedMember) compose(member, functionOptions, options);
  member.label ??= key;
  member.home = wrap(member, body, function (...args) {
    const hit = args.length <= 3 ? table?.hit(args.length, args[0], args[1], args[2]) : undefined;
    return hit !== undefined ? hit : member.call(this, ...args);
  });
  return member.home as F;
}
