import { isObject } from '../../language/objects.ts';
import { observe, tracking } from '../../graph/node.ts';
import { KeySource, type KeyOwner } from './key-source.ts';
import { isRead, noteRead } from './source.ts';

/** A computation that has read this many keys of a collection goes on to follow all of it. */
const MANY = 1000;

/** The sources of a collection's keys that have been read. */
export class KeyTable {
  readonly sources: Map<unknown, KeySource> = new Map();
  /** The computation that last read a key, and how many it has read. */
  private run: number = 0;
  private count: number = 0;
  private sweepAt: number = MANY;

  constructor(first: KeySource | undefined) {
    if (first) this.sources.set(first.key, first);
  }

  read(owner: KeyOwner, key: unknown): void {
    if (this.count >= MANY && this.run === tracking.current!.run) return noteRead(owner);
    const source = this.sources.get(key) ?? this.add(new KeySource(owner, key));
    if (isRead(source)) return;
    const run = observe(source).mark;
    this.count = run === this.run ? this.count + 1 : 1;
    this.run = run;
  }

  /** An absent key's source is listed only to spare making another, and must keep no object alive. */
  private add(source: KeySource): KeySource {
    if (this.sources.size >= this.sweepAt) this.sweep();
    if (!source.isDetached || !isObject(source.key)) this.sources.set(source.key, source);
    return source;
  }

  /** Sweeping each time the table doubles bounds it, at a constant cost for each key added. */
  private sweep(): void {
    this.sources.forEach(({ isDetached }, key) => isDetached && this.sources.delete(key));
    this.sweepAt = MANY + this.sources.size * 2;
  }
}
