import type { Key } from './member.ts';
import { chainOf } from './objects.ts';
import { state, type State } from './state.ts';

const shared = state as State & { trackedKeys?: WeakMap<object, Set<Key>> };

/** Notes that a prototype's instances have tracked state. Give the key of a public accessor. */
export function noteTracked(prototype: object, accessor?: Key): void {
  const all = (shared.trackedKeys ??= new WeakMap());
  if (!all.has(prototype)) all.set(prototype, new Set());
  if (accessor !== undefined) all.get(prototype)!.add(accessor);
}

/** Its public tracked accessors, base class first, or `undefined` if it has no tracked state. */
export function trackedKeysOf(instance: object): Key[] | undefined {
  let keys: Key[] | undefined;
  for (const holder of chainOf(instance)) {
    const own = shared.trackedKeys?.get(holder);
    if (own) keys = [...own, ...(keys ?? [])];
  }
  return keys;
}
