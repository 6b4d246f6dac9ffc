// An opaque object is never wrapped, copied or looked into.
import { state } from '../../program/state.ts';

export function markOpaque(object: object): void {
  (state.opaque ??= new WeakSet()).add(object);
}

/** React tags its elements, contexts and components, and tells them apart by identity. */
export function isOpaque(object: object): boolean {
  return (
    ('$$typeof' in object && typeof object.$$typeof === 'symbol') || !!state.opaque?.has(object)
  );
}
