import { nameOf, type Member } from '../program/member.ts';
import { state } from '../program/state.ts';

/**
 * The error for a getter that was read while it computes. Its chain is collected as the error
 * unwinds, because keeping a stack of computations would slow every first read by half.
 */
export function cycleError(origin: Member, originComputation: unknown): Error {
  const error = new Error(
    `cachedprop: a getter needs its own value, or a debugger read it before it returned: ${nameOf(origin)} → … → ${nameOf(origin)}`,
  );
  state.cycles.set(error, (member, computation) => {
    const closed =
      member === origin && computation === originComputation && state.cycles.delete(error);
    for (const part of ['stack', 'message'] as const) {
      error[part] &&= error[part].replace('… → ', () => (closed ? '' : `… → ${nameOf(member)} → `));
    }
  });
  return error;
}

/** Notes that `error` is leaving a computation, and returns it. */
export function unwinding(member: Member, computation: unknown, error: unknown): unknown {
  state.cycles.get(error as object)?.(member, computation);
  return error;
}
