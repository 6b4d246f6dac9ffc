import { claim, find, type Entry, type Path, type Table } from '../../cache/table.ts';

/** In place of a cause: the value has not been seen to leave. */
const CACHED = true;

const createEntry = (): Entry => ({ value: undefined });

/**
 * Why each of one member's values left its cache. It has the shape of a member's tables, and so
 * holds receivers and object arguments weakly. The holder is a receiver or its table.
 */
export class History {
  private readonly tables = new WeakMap<object, Table>();

  /** A value is being computed or stored there. */
  enter(holder: object, path: Path = []): void {
    let table = this.tables.get(holder);
    if (!table) this.tables.set(holder, (table = createEntry()));
    (find(table, path) ?? claim(table, path, createEntry)).value = CACHED;
  }

  /** The first cause stands. A place that never had a value has none to lose. */
  leave(cause: string, holder: object, path: Path = []): void {
    const entry = this.entryAt(holder, path);
    if (entry?.value === CACHED) entry.value = cause;
  }

  /** The cause of a computation there. `otherwise` is for a value that left unseen. */
  causeAt(holder: object, path: Path = [], otherwise: string = 'invalidate'): string {
    const cause = this.entryAt(holder, path)?.value as string | typeof CACHED | undefined;
    return cause === CACHED ? otherwise : (cause ?? 'first');
  }

  private entryAt(holder: object, path: Path): Entry | undefined {
    const table = this.tables.get(holder);
    return table && find(table, path);
  }
}
