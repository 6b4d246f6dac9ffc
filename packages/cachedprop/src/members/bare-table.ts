import { isObject } from '../base/objects.ts';
import { Table, type Entry, type Path } from './table.ts';

/** The table of a method with no options, where a hit needs no check. */
export class BareTable extends Table {
  /**
   * A copy of the results for one primitive argument, which saves a hit two steps through memory.
   * Compiled code reads it and adds to `hits`, so those names are fixed.
   */
  readonly singles: Map<unknown, unknown> = new Map<unknown, unknown>();

  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const value =
      (count === 1 ? this.singles.get(a) : undefined) ?? this.descend(count, a, b, c)?.value;
    if (value !== undefined) this.hits++;
    return value;
  }

  override fill(entry: Entry, value: unknown, pending: boolean): void {
    super.fill(entry, value, pending);
    if (entry.parent === this.root && !isObject(entry.key)) this.singles.set(entry.key, value);
  }

  override vacate(entry: Entry): void {
    if (entry.parent === this.root) this.singles.delete(entry.key);
    super.vacate(entry);
  }

  override clear(prefix: Path): void {
    super.clear(prefix);
    this.singles.clear();
  }
}
