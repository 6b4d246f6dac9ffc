import { nameOf, type Member } from './member.ts';
import { state } from './state.ts';

/**
 * The error for a getter that was read while it computes. Its chain is collected as the error
 * unwinds, because keeping a stack of computations would slow every first read by half.
 */
export function cycleError(origin: Member, originComputation: unknown): Error {
  const start = `cachedprop: a getter needs its own value: ${nameOf(origin)} → `;
  let chain = nameOf(origin);
  const error = new Error(`${start}… → ${chain}`);
  state.cycles.set(error, (member, computation) => {
    const closed = member === origin && computation === originComputation;
    if (closed) state.cycles.delete(error);
    else chain = `${nameOf(member)} → ${chain}`;
    const message = start + (closed ? '' : '… → ') + chain;
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
  });
  return error;
}

/** Notes that `error` is leaving a computation, and returns it. */
export function unwinding(member: Member, computation: unknown, error: unknown): unknown {
  state.cycles.get(error as object)?.(member, computation);
  return error;
}
