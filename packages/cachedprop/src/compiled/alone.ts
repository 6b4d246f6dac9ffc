import { listingOf, namedIn } from '../base/declarations.ts';
import { STATIC } from '../base/member.ts';
import { isObject } from '../base/objects.ts';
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
  if (!isObject(self)) return false;
  const verdict = (at === undefined ? cache : cache.members[at]) as Verdict;
  const known =
    verdict.aloneAt === state.revision && verdict.aloneOn === Object.getPrototypeOf(self);
  return (
    !state.levels.has(self) &&
    !state.strays?.has(self) &&
    (known || judge(cache, self, verdict, at))
  );
}

function judge(cache: Cache, self: object, verdict: Verdict, at: number | undefined): boolean {
  const listing = listingOf(self);
  if (state.tracker || listing.loose) return false;
  const own = at === undefined ? cache.members : [cache.members[at]!];
  const found = at === undefined ? listing.all : namedIn(listing, own[0]!.key);
  const expected = own.filter(({ flags }) => !(flags & STATIC));
  if (found.length !== expected.length || found.some((each, i) => each !== expected[i]))
    return false;
  verdict.aloneOn = listing.holder;
  verdict.aloneAt = listing.revision;
  return true;
}
