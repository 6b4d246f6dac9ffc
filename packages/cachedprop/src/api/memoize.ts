import { Declared, complete } from '../cache/declared.ts';
import type { Run } from '../cache/hooks.ts';
import { refuse } from '../language/errors.ts';
import { compose, type Known } from '../planning/compose.ts';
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
  /** Its maker builds it, from the options that it was given. */
  protected build(run: Run): void {
    this.run = run;
  }
}

/** Gives the member for a function, and what makes the memoized function once the member is built. */
function declare<F extends AnyFunction>(fn: F): [member: Declared, finish: () => F] {
  if (typeof fn !== 'function') refuse('memoize', 'the first argument must be a function.');
  const body = fn as unknown as Body;
  const key = fn.name || 'memoize';
  const member = new Memoized(key, undefined, METHOD | STATIC);
  member.label = key;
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

  function finish(): F {
    member.reset = () => member.drop(member, 'name');
    member.home = wrap(member, body, function (...args) {
      const hit = args.length <= 3 ? table?.hit(args.length, args[0], args[1], args[2]) : undefined;
      return hit !== undefined ? hit : member.read(this, ...args);
    });
    return member.home as F;
  }
  return [member, finish];
}

/** What `memoize(fn)` compiles to. */
export function memoizeBare<F extends AnyFunction>(fn: F): F {
  const [member, finish] = declare(fn);
  complete(member, member.run, inBareTable(member, member.run));
  return finish();
}

/** What `memoize(fn, { … })` compiles to, with the options that its literal names. */
export function memoizeWith<F extends AnyFunction>(
  fn: F,
  options: MemoizeOptions<F>,
  known: Known,
): F {
  const [member, finish] = declare(fn);
  const { store, name = fn.name } = Object(options);
  if (store && !name) {
    refuse(member.label!, 'option "store" needs a named function, or the option "name".');
  }
  compose(member, member.run, inCheckedTable, known, options);
  return finish();
}

/**
 * Caches a function by its arguments, as `@cached` does a method. There is one cache, whatever
 * `this` is. Recursive calls are cached when they go through the function that this returns.
 */
export function memoize<F extends AnyFunction>(fn: F, options?: MemoizeOptions<F>): F {
  return options === undefined ? memoizeBare(fn) : memoizeWith(fn, options, functionOptions);
}
