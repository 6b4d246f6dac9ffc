import type { Declared } from '../../cache/declared.ts';
import type { Flight } from '../../cache/flight.ts';
import type { Args } from '../../cache/hooks.ts';
import type { Plan } from '../../planning/option.ts';
import type { Body, Policy } from '../../program/member.ts';
import type { Coding } from './coding.ts';
import type { Failures } from './failures.ts';
import type { Refresher } from './refresher.ts';
import type { Tagging } from './tagging.ts';

/** A member with a store. */
export interface StoreHost extends Declared {
  /** The user's function, where `body` only passes the call on. */
  readonly original?: Body | undefined;
  /** `owner` is from the source, where no minifier has been. */
  readonly ownerIsWritten?: boolean | undefined;
  readonly policy: Policy;
}

/** What the member's other options add to a store. Each is in a bundle only if it is used. */
export interface StorePlan extends Plan {
  /** How long to keep a result, in milliseconds. It may throw. */
  lifeOf?(this: void, value: unknown): number;
  flightFor?(this: void, args: Args): Flight | undefined;
  coding?: Coding;
  failures?: Failures;
  refresher?: Refresher;
  tagging?: Tagging;
}

export const keysOf = ({ keys }: Plan, self: unknown, args: Args): Args =>
  keys?.(self, args) ?? args;
