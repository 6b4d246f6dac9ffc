import type { PolicyEntry } from './policy-table.ts';

/** Whether a full entry's dependencies are as they were when it was computed. */
export type DepsCheck = (entry: PolicyEntry, self: unknown) => boolean;

/** A closure for each member: V8 compiles one for its own constants, and so can inline `deps`. */
export function depsCheck(deps: (self: unknown) => readonly unknown[]): DepsCheck {
  return (entry, self) => {
    const before = entry.deps!;
    const now = deps(self);
    if (now?.length !== before.length) return false;
    for (let i = 0; i < before.length; i++) {
      const value = now[i];
      // `===` is quicker, and differs from `Object.is` only for zeros and NaN.
      if ((value !== before[i] || value === 0) && !Object.is(value, before[i])) return false;
    }
    // `deps` is the user's code, and may have dropped or replaced the entry.
    return entry.deps === before;
  };
}
