import { refuse } from '../base/errors.ts';
import { METHOD, STATIC, type Body } from '../base/member.ts';
import { TableMember, type TableSlot } from '../members/table-member.ts';
import type { Table } from '../members/table.ts';
import { createWithOptions } from '../policy/create.ts';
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

  let table: Table | undefined;
  const slot: TableSlot = { get: () => table, set: (_, created) => (table = created) };
  const flags = METHOD | STATIC;
  const member =
    options === undefined
      ? new TableMember(key, flags, undefined, body, slot)
      : createWithOptions({ key, flags, owner: undefined, body }, options, slot);
  member.label ??= key;
  member.home = wrap(member, body, function (...args) {
    const hit = args.length <= 3 ? table?.hit(args.length, args[0], args[1], args[2]) : undefined;
    return hit !== undefined ? hit : member.call(this, ...args);
  });
  return member.home as F;
}
