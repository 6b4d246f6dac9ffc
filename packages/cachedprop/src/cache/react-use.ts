import { now } from '../language/clock.ts';
import type { Failure } from './cell.ts';

const HOLD = 1000;

/**
 * React's `use` renders again after a rejection, and must then be given the same promise to find
 * the error in it. It has written `status` on each promise that it waits for.
 */
export function holdForReact(promise: unknown): Failure | undefined {
  if (!(promise as { status?: unknown }).status) return undefined;
  const since = now();
  return { lasts: () => Math.abs(now() - since) < HOLD, give: () => promise };
}
