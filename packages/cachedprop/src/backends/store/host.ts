import type { Body, Member } from '../../program/member.ts';
import type { CachedOptions } from '../../types.ts';
import type { Coding } from './coding.ts';
import type { Refresher } from './refresher.ts';
import type { Tagging } from './tagging.ts';

/** All that a stored cache knows of its member. */
export interface StoreHost extends Member {
  /** The user's function. */
  readonly body: Body;
  /** The user's function, where `body` only passes the call on. */
  readonly original?: Body | undefined;
  /** `owner` is from the source, where no minifier has been. */
  readonly ownerIsWritten?: boolean | undefined;
  readonly policy: CachedOptions;
  /** How long to keep a result, in milliseconds. It may throw. */
  lifeOf?: ((value: unknown) => number) | undefined;
  coding?: Coding | undefined;
  refresher?: Refresher | undefined;
  tagging?: Tagging | undefined;
  /** Applies `key`. */
  keysOf(self: unknown, args: unknown[]): unknown[];
  /** Applies `around`. */
  compute(self: unknown, args: unknown[]): unknown;
}
