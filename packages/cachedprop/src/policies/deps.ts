import { refuse } from '../language/errors.ts';
import { nameOf } from '../program/member.ts';
import { state } from '../program/state.ts';
import { noticeDrift } from './drift.ts';
import { isFunction, type Option, type Plan } from '../planning/option.ts';

export const depsOption: Option<'deps'> = {
  name: 'deps',
  expected: 'a function',
  accepts: isFunction,
  plan(member, deps, whole) {
    const plan: Plan = {
      hitNeedsCall: true,
      followed: (_place, cell, self) => state.expiry?.follow(member, whole, cell, self),
      // They are noted before the computation, so a change during it is not missed.
      begin(cell, self, _args, isPrimed) {
        if (!isPrimed && cell.node && cell.notes.deps) state.expiry?.retry(whole, cell, self);
        const now = deps(self);
        if (!Array.isArray(now)) refuse(nameOf(member), 'option "deps" must return an array.');
        cell.notes.deps = now.slice();
      },
      stale(cell, self) {
        const before = cell.notes.deps!;
        const now = deps(self);
        if (now?.length !== before.length) return 'deps';
        for (let i = 0; i < before.length; i++) {
          const value = now[i];
          // `===` is quicker, and differs from `Object.is` only for zeros and NaN.
          if ((value !== before[i] || value === 0) && !Object.is(value, before[i])) return 'deps';
        }
        return undefined;
      },
    };
    const { key, shared } = member.policy;
    // Each of those notices drift already.
    if (key || isFunction(shared)) return plan;
    // A list that nothing equals, so that a change back does not revive the value.
    return [plan, noticeDrift(member, (cell) => (cell.notes.deps = [{}]))];
  },
};
