// An opaque object is never wrapped, copied or looked into.
import { state, type State } from '../../program/state.ts';

const shared = state as State & { opaque?: WeakSet<object> };

export function markOpaque(object: object): void {
  (shared.opaque ??= new WeakSet()).add(object);
}

/** React tags its elements, contexts and components, and tells them apart by identity. */
export function isOpaque(object: object): boolean {
  return (
    ('$$typeof' in object && typeof object.$$typeof === 'symbol') || !!shared.opaque?.has(object)
  );
}
