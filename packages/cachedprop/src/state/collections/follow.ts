import { state } from '../../program/state.ts';
import { ArrayCollection } from './array.ts';
import { collectionKindOf, collections, type Collection } from './collection.ts';
import { followMap } from './map.ts';
import { ObjectCollection } from './object.ts';
import { followSet } from './set.ts';

/**
 * The followed form of an array, a plain object, a `Map` or a `Set`, and anything else as it is.
 * What it holds is followed only when it is read, so depth and cycles cost nothing here.
 */
export function follow<T>(value: T, label?: string): T {
  if (typeof value !== 'object' || !value) return value;
  const collection = collections.get(value) ?? start(value, label);
  return collection ? (collection.followed as T) : value;
}

function start(raw: object, label: string | undefined): Collection | undefined {
  const kind = collectionKindOf(raw);
  if (!kind || Object.isFrozen(raw)) return undefined;
  state.copyRules?.noteStored(raw, label);
  const collection =
    kind === 'Map'
      ? followMap(raw as Map<unknown, unknown>, label)
      : kind === 'Set'
        ? followSet(raw as Set<unknown>, label)
        : kind === 'Array'
          ? new ArrayCollection(kind, raw as unknown[], label)
          : new ObjectCollection(kind, raw, label);
  collections.set(raw, collection).set(collection.followed, collection);
  return collection;
}
