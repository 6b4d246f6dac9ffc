import { now } from '../language/clock.ts';
import { refuse } from '../language/errors.ts';
import { nameOf, type Named } from '../program/member.ts';
import { isPromise } from '../language/promises.ts';
import type { Policy, PolicyEntry } from '../cache/policy-member.ts';
import type { StoreHost } from '../backends/store/host.ts';
import { addStep } from '../cache/steps.ts';
import { isFunction, type Option } from './option.ts';

/** The life of a value, or of a promise's result, in milliseconds. With 0 or less nothing is kept. */
export function lifeOf(member: Named & { policy: Policy }, value: unknown): number {
  const { ttl = Infinity } = member.policy;
  const life = typeof ttl === 'function' ? ttl(value) : ttl;
  if (typeof life !== 'number' || life !== life) {
    const what = life ? `a ${typeof life}` : life;
    refuse(nameOf(member), `option "ttl" returned ${what}. Return a number of milliseconds.`);
  }
  return life;
}

/** A clock that was set back says nothing about a value's age, so that expires it too. */
export function outlived({ ttl }: Policy, entry: PolicyEntry, grace: number): boolean {
  const { readyAt } = entry;
  if (readyAt === undefined) return false;
  const age = now() - readyAt;
  return age >= (typeof ttl === 'number' ? ttl : entry.life!) + grace || age < 0;
}

export const ttlOption: Option<'ttl'> = {
  name: 'ttl',
  expected: 'a number of milliseconds from 0, or a function',
  accepts: (ttl) => isFunction(ttl) || (typeof ttl === 'number' && ttl >= 0),
  apply(member, ttl) {
    if (member.policy.store) {
      (member as StoreHost).lifeOf = (value) => lifeOf(member, value);
      return;
    }
    const { policy } = member;
    const grace = policy.stale ?? 0;
    const start = (entry: PolicyEntry, value: unknown): boolean => {
      const life = lifeOf(member, value);
      if (typeof ttl === 'function') entry.life = life;
      entry.readyAt = now();
      return life > 0;
    };
    const expired = (entry: PolicyEntry): boolean => outlived(policy, entry, grace);

    const rules = member.listEntries?.();
    if (rules) rules.expired = expired;
    addStep(member, 'fresh', (entry) => !expired(entry));
    addStep(member, 'admits', (entry: PolicyEntry, value) => {
      entry.readyAt = undefined;
      return isPromise(value) || start(entry, value);
    });
    member.steps.fulfilled = (reference, derived) => (result) => {
      const place = reference.deref();
      let kept = false;
      if (!place || !member.holdsPromise(place, derived())) return result;
      try {
        // A refresh has started the value's life before it lands.
        kept = (place.entry as PolicyEntry).readyAt !== undefined || start(place.entry, result);
        return result;
      } finally {
        if (!kept) member.forget(place, derived());
      }
    };
  },
};
