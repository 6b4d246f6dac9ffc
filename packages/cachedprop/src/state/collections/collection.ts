// A collection is an array, a plain object, a `Map` or a `Set`. It has two identities: the raw one,
// which the user made and which holds the contents, and the followed one, which reports reads and
// changes. A raw collection may hold others by either identity, and gives them out followed.
import { state } from '../../program/state.ts';
import { kindOf } from '../../language/kinds.ts';
import { isOpaque } from './opaque.ts';
import type { Followable } from './source.ts';

export type Kind = 'Array' | 'Object' | 'Map' | 'Set';

/** All copies of the package share this shape, so it may only gain optional fields. */
export interface Collection<T extends object = object> extends Followable {
  readonly kind: Kind;
  readonly raw: T;
  readonly followed: T;
}

/** Each collection, under both of its identities. A primitive may be looked up too. */
export const collections: WeakMap<object, Collection> = /* @__PURE__ */ (() =>
  (state.collections ??= new WeakMap()))();

/** The collection that this is the followed form of. */
export function collectionBehind(value: unknown): Collection | undefined {
  const collection = collections.get(value as object);
  return collection?.followed === value ? collection : undefined;
}

export function isFollowed(value: unknown): boolean {
  return !!collectionBehind(value);
}

export function collectionKindOf(value: object): Kind | undefined {
  // A list of instances asks at each read of each item, and `kindOf` is slow to refuse them.
  if (!(Symbol.iterator in value) && Object.getPrototypeOf(value) instanceof Object)
    return undefined;
  const kind = kindOf(value);
  const isCollection = kind === 'Object' || kind === 'Array' || kind === 'Map' || kind === 'Set';
  return isCollection && !isOpaque(value) ? kind : undefined;
}
