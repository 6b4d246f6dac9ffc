import { Declared, complete } from '../cache/declared.ts';
import type { Run } from '../cache/hooks.ts';
import { refuse } from '../language/errors.ts';
import { compose } from '../planning/compose.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { noteLasting } from '../program/lasting.ts';
import { METHOD, STATIC, type Body } from '../program/member.ts';
import { inCheckedTable } from '../tables/checked-table.ts';
import { inBareTable } from '../tables/method.ts';
import type { Table } from '../tables/trie.ts';
import type { AnyFunction, MemoizeOptions } from '../types.ts';
import { functionOptions } from './all-options.ts';
import { wrap } from './wrappers.ts';

/** A static method with no class, and so with one table whatever `this` is. */
class Memoized extends Declared {
  constructor(
    key: string,
    private readonly options: unknown,
  ) {
    super(key, undefined, METHOD | STATIC);
    this.label = key;
  }

  protected build(run: Run): void {
    if (this.options === undefined) complete(this, run, inBareTable(this, run));
    else compose(this, run, inCheckedTable, functionOptions, this.options);
    this.reset = () => this.drop(this, 'name');
  }
}

/**
 * Caches a function by its arguments, as `@cached` does a method. There is one cache, whatever
 * `this` is. Recursive calls are cached when they go through the function that this returns.
 */
export function memoize<F extends AnyFunction>(fn: F, options?: MemoizeOptions<F>): F {
  if (typeof fn !== 'function') refuse('memoize', 'the first argument must be a function.');
  const body = fn as unknown as Body;
  const key = fn.name || 'memoize';
  const { store, name = fn.name } = Object(options);
  if (store && !name) refuse(key, 'option "store" needs a named function, or the option "name".');

  const member = new Memoized(key, options);
  let table: Table | undefined;
  const field: Field = (_self, next) => {
    const held = table;
    if (next !== ABSENT) {
      table = next as Table;
      noteLasting(member);
    }
    return held;
  };
  member.bind(undefined, body, field);
  member.home = wrap(member, body, function (...args) {
    const hit = args.length <= 3 ? table?.hit(args.length, args[0], args[1], args[2]) : undefined;
    return hit !== undefined ? hit : member.read(this, ...args);
  });
  return member.home as F;
}
