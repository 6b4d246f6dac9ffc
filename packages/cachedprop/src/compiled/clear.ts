// The quick way for a class to invalidate its own getters, from a setter or a call of `invalidate`.
// Where one of these says no, compiled code goes the general way, which repeats no harm.
import { listingOf, namedIn } from '../classes/declarations.ts';
import type { Key, Member } from '../program/member.ts';
import { isRegular } from '../program/registry.ts';
import { state } from '../program/state.ts';
import type { Getter } from '../cache/getter.ts';

/** The prototype whose instances last passed each test, and `state.revision` at that time. */
interface Passed {
  soleOn?: unknown;
  soleAt?: number;
  wholeOn?: unknown;
  wholeAt?: number;
}

/** A detached method has no receiver. */
function prototypeOf(self: object): unknown {
  return self === undefined || self === null ? undefined : Object.getPrototypeOf(self);
}

/** Empties a getter's field, and says whether that was all that invalidating its name takes. */
export function cleared(getter: Getter & Passed, self: object): boolean {
  // First, where V8 still knows the receiver's shape and so has the answer for nothing.
  const prototype = prototypeOf(self);
  const known = getter.soleOn === prototype && getter.soleAt === state.revision;
  if (!known && !isSole(getter, self)) return false;
  // Such a receiver may have borrowed other members of this name.
  if (!getter.slots!.quick && state.strays!.has(self)) return false;
  getter.evict(self, 'name');
  return true;
}

/** Whether no other declaration of the getter's name applies to the receiver. */
function isSole(getter: Getter & Passed, self: object): boolean {
  if (countOn(self, getter.key) !== 1) return false;
  if (isRegular(getter.key)) [getter.soleOn, getter.soleAt] = [prototypeOf(self), state.revision];
  return true;
}

/** Whether the receiver has no cached members but the `count` of this member's class. */
export function hasOnly(first: Member & Passed, count: number, self: object): boolean {
  const prototype = prototypeOf(self);
  if (first.wholeOn === prototype && first.wholeAt === state.revision) return true;
  if (countOn(self) !== count) return false;
  if (isRegular()) [first.wholeOn, first.wholeAt] = [prototype, state.revision];
  return true;
}

/** How many declarations apply to the receiver, or 0 if it needs the general way whatever they are. */
function countOn(self: object, key?: Key): number {
  if (typeof self !== 'object' || !self || state.strays?.has(self)) return 0;
  // `profile` learns the reason for a drop only on the general way.
  if (state.inspector) return 0;
  const listing = listingOf(self);
  return listing.loose ? 0 : (key === undefined ? listing.all : namedIn(listing, key)).length;
}
