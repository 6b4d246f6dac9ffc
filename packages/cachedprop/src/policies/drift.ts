// Keeps a promise whose call has drifted (`inputs.ts`) from being served to later callers.
import type { Cell } from '../cache/cell.ts';
import type { Place } from '../cache/hooks.ts';
import { isObject, weakly } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import { nameOf } from '../program/member.ts';
import { keysOf, type Entry } from '../tables/trie.ts';
import { DRIFTED, noteInputs } from '../cache/inputs.ts';
import type { Plan, WithPolicy } from '../planning/option.ts';

interface Call {
  drifted(): boolean;
  place: Place;
}

/** `origin` is there while its promise is pending, and for good if that fulfilled after it drifted. */
type Noted = Cell<{ origin: Call | undefined }>;

type Spoil = (cell: Cell, place: Place) => void;

export const hasDrifted = (cell: Noted): boolean => !!cell.notes.origin?.drifted();

/** Apart from the hook, so that a promise that never settles keeps no receiver alive. */
function onFulfilment(promise: Promise<unknown>, noted: Noted, spoil: Spoil): void {
  const [cellReference, callReference] = [weakly(noted), weakly(noted.notes.origin!)];
  const check = (): void => {
    const [cell, call] = [cellReference.deref(), callReference.deref()];
    if (!call || cell?.notes.origin !== call) return;
    cell.notes.origin = call.drifted() ? { ...call, drifted: () => true } : undefined;
    if (cell.notes.origin) spoil(cell, call.place);
  };
  promise.then(check, () => {});
}

/** Calls `spoil` for a promise that fulfils after its call has drifted, before any reader hears. */
export function noticeDrift(member: WithPolicy, spoil: Spoil): Plan {
  const forget = (cell: Noted | undefined): void => {
    if (cell?.notes.origin) cell.notes.origin = undefined;
  };
  return {
    computed(cell: Noted, value, self, args, place) {
      if (!isPromise(value)) return;
      cell.notes.origin = { drifted: noteInputs(member, self, args), place };
      onFulfilment(value, cell, spoil);
    },
    left: (_place, _value, _reason, cell) => forget(cell),
    lapsed: (_place, cell) => forget(cell),
  };
}

/** For `key` and an id: while a promise is pending, each hit checks that its key still holds. */
export function checkKeys(member: WithPolicy): Plan[] {
  const { store, deps } = member.policy;
  if (store) return [];
  // A change to `deps` is no mistake.
  let quiet = !!deps;
  const warn: Spoil = (_cell, place) => {
    // A body that changes its argument late would go uncached in silence. An id that is an object
    // may be new at each call, on purpose.
    if (quiet || keysOf(place as Entry).some(isObject)) return;
    quiet = true;
    console.warn(`cachedprop: ${nameOf(member)}: ${DRIFTED}`);
  };
  const stale = (cell: Cell): 'drifted' | undefined => (hasDrifted(cell) ? 'drifted' : undefined);
  return [{ stale }, noticeDrift(member, warn)];
}
