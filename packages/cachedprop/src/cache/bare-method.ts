import { TableMember } from './table-member.ts';
import { descend, type Branch, type Entry, type Table } from './table.ts';

/**
 * The table of a method with no parameters, which reserves no room for keys. Compiled code calls
 * `hit`, reads `primitives` and an entry's `value`, and adds to `hits`, so those names are fixed.
 */
export class SmallTable implements Table {
  value: unknown;
  hits: number = 0;
  misses: number = 0;

  /** The result for the first `count` arguments, or `undefined` to say "take the long way". */
  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const value = descend(this, count, a, b, c)?.value;
    if (value === undefined || typeof value === 'symbol') return undefined;
    this.hits++;
    return value;
  }
}

/** Not a subclass, since V8 constructs one of those more slowly. */
class KeyedTable implements Table {
  value: unknown;
  hits: number = 0;
  misses: number = 0;
  size: number = 0;
  primitives: Branch['primitives'];
  objects: Branch['objects'];

  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    return SmallTable.prototype.hit.call(this, count, a, b, c);
  }
}

/** A method with no options, where a hit needs no check. */
export class BareMethod extends TableMember {
  /** Asked once, since V8 reads a function's `length` slowly. */
  private hasParameters: boolean | undefined;

  protected createEntry(): Entry {
    return { value: undefined, below: undefined };
  }

  override createTable(): Table {
    this.hasParameters ??= this.body.length > 0;
    return this.hasParameters ? new KeyedTable() : new SmallTable();
  }
}
