// A method with no stand-in runs on the Proxy, which is right but slower.
import type { Key } from '../../program/member.ts';
import { arrayReads } from './array-reads.ts';
import { arrayWrites, outdateRange } from './array-writes.ts';
import { collections, type Collection } from './collection.ts';
import { standIns, type Callback } from './methods.ts';
import { ObjectCollection } from './object.ts';

let methods: Map<PropertyKey, Callback> | undefined;

export class ArrayCollection extends ObjectCollection<unknown[]> {
  /** The collections that its items were last found to be, which spares a loop a lookup for each. */
  private readonly seen: (Collection | undefined)[] = [];

  override followItem(item: unknown, index: unknown): unknown {
    if (typeof item !== 'object') return item;
    const known = this.seen[index as number];
    if (known !== undefined && (known.raw === item || known.followed === item))
      return known.followed;
    const followed = super.followItem(item, index);
    this.seen[index as number] = collections.get(item!);
    return followed;
  }

  /** @param start The first index that may have changed. An item that has gone must not be kept alive. */
  override noteWrite(changed: boolean, start: number = 0): void {
    if (changed && this.seen.length > start) this.seen.length = start;
    super.noteWrite(changed);
  }

  override get(raw: unknown[], key: Key, receiver: unknown): unknown {
    methods ??= standIns<unknown[], ArrayCollection>('Array', {
      ...arrayReads(),
      ...arrayWrites(),
    });
    const method = methods.get(key);
    return method && key in raw && !Object.hasOwn(raw, key)
      ? method
      : super.get(raw, key, receiver);
  }

  override set(raw: unknown[], key: Key, value: unknown, receiver: unknown): boolean {
    const { length } = raw;
    const done = super.set(raw, key, value, receiver);
    this.noteLength(length);
    return done;
  }

  override defineProperty(raw: unknown[], key: Key, wanted: PropertyDescriptor): boolean {
    const { length } = raw;
    const done = super.defineProperty(raw, key, wanted);
    this.noteLength(length);
    return done;
  }

  /** A write to an index may lengthen the array. One to `length` may remove items, even if refused. */
  private noteLength(before: number): void {
    const { length } = this.raw;
    if (length === before) return;
    if (length < before) outdateRange(this, length, before);
    else this.outdateKey('length');
    this.noteWrite(true);
  }
}
