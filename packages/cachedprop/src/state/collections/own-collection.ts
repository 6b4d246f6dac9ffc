// Where collections meet the graph of sources and readers. A collection has up to three kinds of
// source: one for the whole, one for its list of keys, and one for each key that has been read.
import { change } from '../../graph/change.ts';
import { createSource, observe, outdate, tracking, type Source } from '../../graph/node.ts';
import type { Collection, Kind } from './collection.ts';
import { follow } from './follow.ts';
import { KeySource, type KeyOwner } from './key-source.ts';
import { KeyTable } from './key-table.ts';
import { isRead } from './source.ts';

/**
 * A collection that this copy of the package follows. A write first outdates each part that it has
 * changed, and then calls `noteWrite`.
 */
export abstract class OwnCollection<T extends object = object> implements Collection<T>, KeyOwner {
  abstract readonly followed: T;
  source: Source | undefined;
  private keyList: Source | undefined;
  /** A long list of rows is often read for one property, so one key needs no table. */
  private byKey: KeySource | KeyTable | undefined;
  private changeCount: number = 0;

  constructor(
    readonly kind: Kind,
    readonly raw: T,
    readonly label: string | undefined,
  ) {}

  abstract contains(key: unknown): boolean;

  get changes(): number {
    return this.changeCount;
  }

  /** A method of version 0.3 that is borrowed for this collection says no more of what it wrote. */
  set changes(count: number) {
    this.changeCount = count;
    this.outdateKeys(() => true);
    this.outdateKeyList();
  }

  /** How many keys have a source. */
  get keysRead(): number {
    return this.byKey instanceof KeyTable ? this.byKey.sources.size : this.byKey ? 1 : 0;
  }

  /** For a method that visits each item, with its index or key. */
  followItem(item: unknown, _key: unknown): unknown {
    return follow(item, this.label);
  }

  readKey(key: unknown): void {
    if (tracking.current === undefined || isRead(this.source)) return;
    const known = this.byKey;
    if (known instanceof KeyTable) known.read(this, key);
    else if (known !== undefined && known.key === key) observe(known);
    else if (!known && typeof key === 'string') observe((this.byKey = new KeySource(this, key)));
    else (this.byKey = new KeyTable(known)).read(this, key);
  }

  /** Adds its sources but for those of single keys, which have `isPartOf`. */
  addSourcesTo(all: Set<unknown>): void {
    all.add(this.source).add(this.keyList);
  }

  readKeyList(): void {
    if (tracking.current !== undefined) this.keyList = observe(this.keyList);
  }

  get isKeyListRead(): boolean {
    return isRead(this.keyList);
  }

  /** For a key that has come, gone, or got another value. */
  outdateKey(key: unknown): void {
    const known = this.byKey;
    const source = known instanceof KeyTable ? known.sources.get(key) : known?.key === key && known;
    if (!source) return;
    if (!source.isDetached) {
      outdate(source);
      if (this.contains(key)) return;
      source.detach();
    }
    if (known instanceof KeyTable) known.sources.delete(key);
    else this.byKey = undefined;
  }

  outdateKeys(hasChanged: (key: unknown) => boolean): void {
    const known = this.byKey;
    const keys = known instanceof KeyTable ? known.sources.keys() : known ? [known.key] : [];
    for (const key of keys) if (hasChanged(key)) this.outdateKey(key);
  }

  outdateKeyList(): void {
    if (this.keyList && tracking.inspector) this.keyList.label = this.label;
    outdate(this.keyList);
  }

  /** Every write ends here, once it has been made. */
  noteWrite(changed: boolean): void {
    if (changed) this.changeCount++;
    // `change` does nothing without a source, and those who wait for its end may follow only a part.
    if (this.byKey || this.keyList) this.source ??= createSource();
    this.source = change(this.source, false, changed, this.label);
  }

  /** For a write to one key. `isListed` says that it has also changed the list of keys. */
  noteKeyWrite(key: unknown, changed: boolean, isListed: boolean): void {
    if (changed) this.outdateKey(key);
    if (changed && isListed) this.outdateKeyList();
    this.noteWrite(changed);
  }
}
