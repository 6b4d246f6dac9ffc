import { refuse } from '../language/errors.ts';
import { nameOf } from '../program/member.ts';
import type { PolicyEntry } from '../cache/policy-member.ts';
import { addStep } from '../cache/steps.ts';
import { watchDrift } from './drift.ts';
import { isFunction, type Option } from './option.ts';

export const depsOption: Option<'deps'> = {
  name: 'deps',
  expected: 'a function',
  accepts: isFunction,
  apply(member, deps) {
    member.hitNeedsCall = true;
    // They are noted before the computation, so a change during it is not missed.
    addStep(member, 'begin', (entry: PolicyEntry, self) => {
      const now = deps(self);
      if (!Array.isArray(now)) refuse(nameOf(member), 'option "deps" must return an array.');
      entry.deps = now.slice();
    });
    addStep(member, 'fresh', (entry: PolicyEntry, self) => {
      const before = entry.deps!;
      const now = deps(self);
      if (now?.length !== before.length) return false;
      for (let i = 0; i < before.length; i++) {
        const value = now[i];
        // `===` is quicker, and differs from `Object.is` only for zeros and NaN.
        if ((value !== before[i] || value === 0) && !Object.is(value, before[i])) return false;
      }
      return true;
    });
    // A list that nothing equals, so that a change back does not revive the value.
    watchDrift(member, (entry) => (entry.deps = [{}]));
    addStep(member, 'vacated', (entry: PolicyEntry) => (entry.deps = undefined));
  },
};
