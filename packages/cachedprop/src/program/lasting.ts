import type { Member } from './member.ts';
import { weakly } from '../language/objects.ts';
import { state } from './state.ts';

const noted: WeakSet<object> = /* @__PURE__ */ new WeakSet();
let sweepAt = 16;

/** Lets `invalidateShared` find a class that holds values, or a member that has `reset`. */
export function noteLasting(holder: Function | Member): void {
  if (noted.has(holder)) return;
  noted.add(holder);
  const lasting = (state.lasting ??= new Set());
  if (lasting.add(weakly(holder)).size < sweepAt) return;
  for (const reference of lasting) if (!reference.deref()) lasting.delete(reference);
  sweepAt = 16 + lasting.size * 2;
}

export function lastingHolders(): (Function | Member)[] {
  return [...(state.lasting ?? [])].flatMap((reference) => reference.deref() ?? []);
}

/** For a receiver that is about to cache a value. */
export function noteIfClass(self: object): void {
  if (typeof self !== 'function') return;
  state.checkClass?.(self);
  noteLasting(self);
}
