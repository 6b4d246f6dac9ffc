import type { StorePlan } from '../backends/store/host.ts';
import type { Cell } from '../cache/cell.ts';
import { now } from '../language/clock.ts';
import { refuse } from '../language/errors.ts';
import { isPromise } from '../language/promises.ts';
import { nameOf, type Named, type Policy } from '../program/member.ts';
import { state } from '../program/state.ts';
import { isFunction, type Option } from '../planning/option.ts';

/** `life`: with `ttl` as a function, this value's own. */
export type Timed = Cell<{ life: number }>;

/** The life of a value, or of a promise's result, in milliseconds. With 0 or less nothing is kept. */
export function lifeOf(member: Named & { policy: Policy }, value: unknown): number {
  const { ttl = Infinity } = member.policy;
  return milliseconds(member, 'ttl', typeof ttl === 'function' ? ttl(value) : ttl);
}

/** Checks what an option's function has returned. */
export function milliseconds(member: Named, option: string, life: unknown): number {
  if (typeof life !== 'number' || life !== life) {
    const what = life ? `a ${typeof life}` : life;
    refuse(nameOf(member), `option "${option}" returned ${what}. Return a number of milliseconds.`);
  }
  return life;
}

/** A clock that was set back says nothing about a value's age, so that expires it too. */
export function outlived(ttl: Policy['ttl'], cell: Timed, grace: number): boolean {
  const { readyAt } = cell.notes;
  if (readyAt === undefined) return false;
  const age = now() - readyAt;
  return age >= (typeof ttl === 'number' ? ttl : cell.notes.life!) + grace || age < 0;
}

export const ttlOption: Option<'ttl'> = {
  name: 'ttl',
  expected: 'a number of milliseconds from 0, or a function',
  accepts: (ttl) => isFunction(ttl) || (typeof ttl === 'number' && ttl >= 0),
  plan(member, ttl, whole) {
    const stored: StorePlan = { lifeOf: (value) => lifeOf(member, value) };
    if (member.policy.store) return stored;
    const grace = member.policy.stale ?? 0;
    const expired = (cell: Cell): 'ttl' | undefined =>
      outlived(ttl, cell, grace) ? 'ttl' : undefined;
    const start = (cell: Timed, value: unknown): 'ttl' | undefined => {
      const life = typeof ttl === 'number' ? ttl : (cell.notes.life = lifeOf(member, value));
      cell.notes.readyAt = now();
      return life > 0 ? undefined : 'ttl';
    };
    const stop = (cell: Timed): undefined => (cell.notes.readyAt = undefined);
    return {
      expired,
      stale: expired,
      refuses: (cell, value) => (isPromise(value) ? stop(cell) : start(cell, value)),
      // A refresh has started the value's life before it lands.
      fulfilled: (cell: Timed, result) =>
        cell.notes.readyAt === undefined ? start(cell, result) : undefined,
      failed: (_place, cell) => stop(cell),
      followed: (_place, cell, self) => state.expiry?.follow(member, whole, cell, self),
      // After a failure the node stays, for those who caught it.
      lapsed: (_place, cell, reason) =>
        reason === 'failed' ? undefined : state.expiry?.lapsed(cell),
    };
  },
};
