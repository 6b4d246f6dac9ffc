import { listingOf, namedIn } from '../base/declarations.ts';
import type { Declared } from '../base/declared.ts';
import type { Member } from '../base/member.ts';
import { onlyClassesDeclare } from '../base/registry.ts';
import { state } from '../base/state.ts';
import type { Cache } from './classes.ts';

/** The prototype whose instances were last found to need no more than their fields cleared. */
interface Verdict {
  aloneOn?: object;
  aloneAt?: number;
}

/**
 * Whether clearing its own field is all that invalidating the member at this index takes, or with
 * no index, clearing those of the class's instance members.
 */
export function alone(cache: Cache, self: object, at?: number): boolean {
  let prototype: unknown;
  try {
    // First, where V8 still knows the receiver's shape and so has the answer for nothing.
    prototype = Object.getPrototypeOf(self);
  } catch {
    return false;
  }
  const verdict = (at === undefined ? cache : cache.members[at]) as Verdict;
  return (
    (verdict.aloneOn === prototype && verdict.aloneAt === state.revision && !state.strays) ||
    judge(cache, self, verdict)
  );
}

function judge(cache: Cache, self: object, verdict: Verdict): boolean {
  if (typeof self !== 'object' || state.tracker || state.strays?.has(self)) return false;
  const listing = listingOf(self);
  const found = verdict === cache ? listing.all : namedIn(listing, (verdict as Member).key);
  const ours = (member: Member): boolean =>
    verdict === cache ? (member as Member & Declared).fields === cache : member === verdict;
  if (listing.loose || !found.length || !found.every(ours)) return false;
  if (onlyClassesDeclare()) {
    verdict.aloneOn = listing.holder;
    verdict.aloneAt = listing.revision;
  }
  return true;
}
