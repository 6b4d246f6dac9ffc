import type { Node } from '../graph/node.ts';
import type { DropReason } from '../program/member.ts';
import type { Cell } from './cell.ts';

/** What a slot belongs to: a getter's receiver, or an entry of a table. */
export type Place = object;

/** An entry of a table, whose slot is an ordinary property. */
export interface Located {
  held: unknown;
}

export type Args = unknown[];

/** A getter's arguments. */
export const NO_ARGS: Args = [];

/** Runs a member's body. */
export interface Run {
  (self: unknown, args?: Args): unknown;
  /** There if that is all it does. */
  body?: Function;
}

/** Why a value left its slot, or did not enter it. */
export type Reason =
  | DropReason
  /** `prime`, an assignment or a refresh has stored another. */
  | 'replaced'
  /** Tracked state that it read has changed. */
  | 'outdated'
  | 'failed'
  /** The time for which its failure was kept is over. */
  | 'errorTtl'
  /** Every caller who waited for it has aborted. */
  | 'aborted'
  /** Caching is turned off, or the value can be read only once. */
  | 'refused'
  | 'ttl'
  | 'deps'
  | 'tags'
  /** It is heavier than that by itself. */
  | 'maxSize'
  /** What its key or id was made from changed while its promise was pending. */
  | 'drifted'
  | 'evicted';

/**
 * The moments in a value's life at which a table or an option can step in, in their order. Where
 * several have the same hook, the first that returns something ends the turn.
 */
export interface Hooks {
  /** Finds the place for a call. Without this it is the receiver. */
  locate?(this: void, self: unknown, args: Args): Located;
  /**
   * The place that stands for this one now, since a table may have let go of it. The running
   * computation comes to depend on that table.
   */
  rejoin?(this: void, place: Place): Place;
  /** Why a cached value may no longer be served. It is asked at each hit. */
  stale?(this: void, cell: Cell, self: unknown): Reason | undefined;
  /** Whether a value that may be served is too old to be called cached. */
  aged?(this: void, cell: Cell): boolean;
  served?(this: void, place: Place, held: unknown, self: unknown, args: Args): void;
  missed?(this: void, place: Place): void;
  /** Before a value is computed, or stored by the user. The body gets `args` as this leaves them. */
  begin?(this: void, cell: Cell, self: unknown, args: Args, isPrimed?: true): void;
  /** The body has returned. It may give another value, boxed, to take the result's place. */
  computed?(
    this: void,
    cell: Cell,
    value: unknown,
    self: unknown,
    args: Args,
    place: Place,
  ): [unknown] | void;
  /** Why a value may not be cached. */
  refuses?(this: void, cell: Cell, value: unknown): Reason | undefined;
  /** Tells a new node how a poll can repeat its call, where the receiver alone does not say. */
  remember?(this: void, node: Node, self: unknown, args: Args): void;
  /** The running computation has come to depend on this slot. */
  followed?(this: void, place: Place, cell: Cell, self: unknown): void;
  /** Readers get `kept`, which is derived from `value` if that is a promise. */
  filled?(this: void, place: Place, held: unknown, kept: unknown, value: unknown): void;
  /** Why a promise may not stay cached, now that it has this result. No reader has heard yet. */
  fulfilled?(this: void, cell: Cell, result: unknown): Reason | undefined;
  /** The body has thrown, or this promise of its has rejected. */
  failed?(this: void, place: Place, cell: Cell, error: unknown, promise?: unknown): void;
  /** A result was not cached, and its cell stays in the slot, vacant. */
  lapsed?(this: void, place: Place, cell: Cell, reason: Reason): void;
  /** A computation is over, whatever came of it. */
  ended?(this: void, cell: Cell, result: unknown): void;
  /** A value has left its slot. With `true` it is not disposed of. */
  left?(this: void, place: Place, value: unknown, reason: Reason, cell?: Cell): boolean | void;
  /** Always last, so that it finds the cache in order. `staying` has just been stored. */
  dispose?(this: void, leaving: unknown[], staying?: [value: unknown]): void;
}
