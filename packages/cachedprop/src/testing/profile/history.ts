import type { Place } from '../../cache/hooks.ts';
import { claim, keysOf, tableAbove, type Entry } from '../../tables/trie.ts';

/** In place of a cause: the value has not been seen to leave. */
const CACHED = true;

const newEntry = (): Entry => ({ held: undefined, below: undefined, counted: false });

/**
 * Why each of one member's values left its cache. A table prunes its empty entries, so this keeps
 * tables of its own, and like them holds receivers and object arguments weakly.
 */
export class History {
  private readonly tables = new WeakMap<object, Entry>();
  private readonly byKey = newEntry();

  /** @param hasTables The member's places are entries of tables. */
  constructor(private readonly hasTables: boolean) {}

  /** A value is being computed or stored there. One in a store is gone by the time `expires`. */
  enter(place: Place | string, expires?: number): void {
    this.entryAt(place).held = expires ?? CACHED;
  }

  /** The first cause stands, since a failure may be invalidated too, unless a kept one expires. */
  leave(place: Place | string, cause: string): void {
    const entry = this.entryAt(place);
    const stands = typeof entry.held === 'string' && typeof place !== 'string';
    if (!stands || cause === 'errorTtl') entry.held = cause;
  }

  /** The cause of a computation there. */
  causeAt(place: Place | string, now: () => number): string {
    const held = this.entryAt(place).held as string | number | typeof CACHED | undefined;
    if (typeof held === 'number') return now() >= held ? 'ttl' : 'evicted';
    // A value that is cleared with its table leaves unseen.
    return held === CACHED ? 'invalidate' : (held ?? 'first');
  }

  private entryAt(place: Place | string): Entry {
    if (typeof place === 'string') return claim(this.byKey, [place]);
    const holder = this.hasTables ? tableAbove(place as Entry) : place;
    if (!this.tables.has(holder)) this.tables.set(holder, newEntry());
    return claim(this.tables.get(holder)!, this.hasTables ? keysOf(place as Entry) : []);
  }
}
