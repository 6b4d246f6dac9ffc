import type { Key } from '../program/member.ts';
import { chainOf } from '../language/objects.ts';
import { state } from '../program/state.ts';

/** Notes that a prototype's instances have tracked state, and which of it is in public accessors. */
export function noteTracked(prototype: object, accessors: Key[] = []): void {
  const all = (state.trackedKeys ??= new WeakMap());
  all.set(prototype, new Set([...(all.get(prototype) ?? []), ...accessors]));
}

/** Takes back the note of an accessor. */
export function forgetTracked(prototype: object, accessor: Key): void {
  const keys = state.trackedKeys!.get(prototype)!;
  if (keys.delete(accessor) && !keys.size) state.trackedKeys!.delete(prototype);
}

/** Its public tracked accessors, base class first, or `undefined` if it has no tracked state. */
export function trackedKeysOf(instance: object): Key[] | undefined {
  let keys: Key[] | undefined;
  for (const holder of chainOf(instance)) {
    const own = state.trackedKeys?.get(holder);
    if (own) keys = [...own, ...(keys ?? [])];
  }
  return keys;
}
