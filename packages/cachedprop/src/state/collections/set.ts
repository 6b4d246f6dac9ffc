import type { Collection } from './collection.ts';
import { follow } from './follow.ts';
import { KeyedCollection, doubledKeys, keyedMethods, keyIn } from './keyed.ts';
import { call, standIns, type Callback, type Method } from './methods.ts';

type Items = Set<unknown>;

const add: Method<Items> = (set, [item]) => {
  const { raw, followed } = set;
  const isNew = !raw.has(keyIn(raw, item));
  if (isNew) raw.add(item);
  set.noteKeyWrite(item, isNew, true);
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
    ...keyedMethods(),
    add,
    union: combine,
    intersection: combine,
    difference: combine,
    symmetricDifference: combine,
    isSubsetOf: combine,
    isSupersetOf: combine,
    isDisjointFrom: combine,
  });
  // `new Set([...followed, item])` may hold one item by both of its identities.
  for (const [, second] of doubledKeys(raw)) raw.delete(second);
  return new KeyedCollection('Set', raw, label, methods);
}
