import { createSource, type Source } from '../../graph/node.ts';
import type { Followable } from './source.ts';

export interface KeyOwner extends Followable {
  contains(key: unknown): boolean;
}

const ABSENT = -1;

/**
 * The source for one key of a collection.
 *
 * The collection tells the source of a present key of each change. It cannot do that for absent
 * keys, which are without number: nothing says when their readers have gone, so it would have to
 * keep them all. Such a source is detached: at each poll it asks the collection whether the key has
 * come, and it borrows the signal of the whole collection. So the collection is free to forget it.
 */
export class KeySource implements Source {
  mark: number = 0;
  private ownVersion: number = 0;
  private ownSignal: Source['signal'];
  isDetached: boolean = false;

  constructor(
    private readonly owner: KeyOwner,
    readonly key: unknown,
  ) {
    if (!owner.contains(key)) this.detach();
  }

  isPartOf(wholes: ReadonlySet<unknown>): boolean {
    return wholes.has(this.owner);
  }

  /** For good. Should the key come, its new readers get a new source. */
  detach(): void {
    this.isDetached = true;
    // Only the change of a source advances the clock, and makes readers poll.
    this.owner.source ??= createSource();
  }

  get version(): number {
    if (!this.isDetached) return this.ownVersion;
    // A primed value may take over this source while the key is present, and must see it change.
    return this.owner.contains(this.key) ? ABSENT - 1 - this.owner.changes : ABSENT;
  }

  set version(version: number) {
    this.ownVersion = version;
  }

  get signal(): Source['signal'] {
    return this.isDetached ? this.owner.source!.signal : this.ownSignal;
  }

  set signal(signal: Source['signal']) {
    if (this.isDetached) this.owner.source!.signal = signal;
    else this.ownSignal = signal;
  }

  get label(): string | undefined {
    return this.owner.label;
  }
}
