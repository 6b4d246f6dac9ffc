// A holder is an object that leads to tracked state, through own enumerable properties or entries.
import { isObject, ownDescriptor } from '../language/objects.ts';
import { collectionKindOf, isFollowed } from './collections/collection.ts';
import { enumerableKeysOf, explore, type Contents } from './collections/contents.ts';
import { isOpaque } from './collections/opaque.ts';
import { trackedKeysOf } from './tracked-keys.ts';

const isState = (value: unknown): boolean =>
  isObject(value) && !isOpaque(value) && (isFollowed(value) || !!trackedKeysOf(value));

/** It runs no getter, since the object may be a library's, which is to be left as it is. */
function dataOf(object: object): Contents | undefined {
  if (isOpaque(object) || isState(object)) return undefined;
  const kind = collectionKindOf(object);
  if (kind === 'Map' || kind === 'Set') {
    return { kind, parts: [...(object as Set<unknown>).entries()].flat() };
  }
  // A plain copy of an error, a promise or a DOM node would lack what makes it one.
  if (!kind && Object.prototype.toString.call(object) !== '[object Object]') return undefined;
  const parts = enumerableKeysOf(object).flatMap((key) => [key, ownDescriptor(object, key)!.value]);
  return { kind: 'Object', parts };
}

/** @param known The answers so far. It adds one for each object that it meets, so none is met twice. */
export function isHolder(instance: object, known: Map<unknown, boolean>): boolean {
  const found = explore(instance, (object) => (known.has(object) ? undefined : dataOf(object)));
  const parents = new Map<unknown, unknown[]>();
  const holders = new Set<unknown>();
  found.forEach((_, object) => parents.set(object, []));
  found.forEach(({ parts }, object) => {
    for (const part of parts) {
      parents.get(part)?.push(object);
      if (known.get(part) ?? isState(part)) holders.add(object);
    }
  });
  // This also visits the holders that it adds.
  holders.forEach((holder) => parents.get(holder)!.forEach((parent) => holders.add(parent)));
  found.forEach((_, object) => known.set(object, holders.has(object)));
  return !!known.get(instance);
}
