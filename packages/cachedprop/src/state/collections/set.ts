import type { Collection } from './collection.ts';
import { follow } from './follow.ts';
import { equip, keyedMethods, keyIn } from './keyed.ts';
import { call, standIns, type Callback, type Method } from './methods.ts';
import { noteWrite } from './source.ts';

type Items = Set<unknown>;

const add: Method<Items> = (set, [item]) => {
  const { raw, followed } = set;
  const isNew = !raw.has(keyIn(raw, item));
  if (isNew) {
    raw.add(item);
    Set.prototype.add.call(followed, item);
  }
  noteWrite(set, isNew);
  return followed;
};

/** For `union` and its like. They run on a copy that has each item as the other set has it. */
const combine: Method<Items> = (set, args, name) => {
  const theirs = (item: unknown): unknown => keyIn(args[0] as Items, item);
  const ours = (item: unknown): unknown =>
    set.followed.has(item) ? follow(item, set.label) : item;
  const result = call(new Set(Array.from(set.followed, theirs)), name, args) as Items | boolean;
  return typeof result === 'boolean' ? result : new Set(Array.from(result, ours));
};

let methods: Map<PropertyKey, Callback> | undefined;

export function followSet(raw: Items, label: string | undefined): Collection {
  methods ??= standIns<Items>('Set', {
    ...keyedMethods(Set.prototype),
    add,
    union: combine,
    intersection: combine,
    difference: combine,
    symmetricDifference: combine,
    isSubsetOf: combine,
    isSupersetOf: combine,
    isDisjointFrom: combine,
  });
  const followed: Items = new Set();
  raw.forEach((item) => {
    // `new Set([...followed, item])` may hold one item by both of its identities.
    if (followed.has(keyIn(followed, item))) raw.delete(item);
    else followed.add(item);
  });
  return equip({ kind: 'Set', raw, followed, label, changes: 0 }, methods);
}
