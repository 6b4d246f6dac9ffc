import type { Body, Member } from '../base/member.ts';
import type { Policy } from '../policy/options.ts';

/** All that a stored cache knows of its member. */
export interface StoreHost extends Member {
  /** The user's function. */
  readonly body: Body;
  readonly policy: Policy;
  /** Applies `key`. */
  keysOf(self: unknown, args: unknown[]): unknown[];
  /** Applies `around`. */
  compute(self: unknown, args: unknown[]): unknown;
}
