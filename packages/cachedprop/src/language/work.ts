// workerd ends pending work with its request. None of that request's timers or handlers runs again,
// so nothing clears up after it. Only a handler that another request adds hears of it, as a
// rejection, and compatibility dates before 2024-10-14 send not even that.

import { now } from './clock.ts';

/** How long unsettled work holds its key, in milliseconds: the most that `waitUntil` grants. */
const PATIENCE = 30_000;

export function onWorkerd(): boolean {
  return typeof navigator === 'object' && navigator.userAgent === 'Cloudflare-Workers';
}

export interface Work {
  /** When it began. */
  since: number;
  /** Rejects only if the work has ended with its request. */
  done?: Promise<unknown>;
}

export const isOverdue = ({ since }: Work): boolean => now() - since > PATIENCE;

/** Whether to leave a job to this work. That it has ended is known only by the next call. */
export function isUnderWay(work: Work): boolean {
  if (isOverdue(work)) return false;
  if (onWorkerd()) work.done?.catch(() => (work.since = -Infinity));
  return true;
}

/** Makes each reader of a cached promise call `rejected` from its own request. */
export function tellFromReaders(
  promise: Promise<unknown>,
  rejected: (error: unknown) => never,
): void {
  const { then } = promise;
  Object.assign(promise, {
    // `await` calls `then` only if this is not `Promise` itself. `isPromise` needs a class.
    constructor: class extends Promise<unknown> {},
    // oxlint-disable-next-line unicorn/no-thenable
    then: (...handlers: []) => then.call(promise, undefined, rejected).then(...handlers),
  });
}
