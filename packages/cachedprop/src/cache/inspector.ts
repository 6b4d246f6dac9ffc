import type { Node } from '../graph/node.ts';
import type { Member } from '../program/member.ts';
import { state } from '../program/state.ts';
import type { Cell } from './cell.ts';
import type { Declared } from './declared.ts';
import type { Args, Place, Reason } from './hooks.ts';

/** What `profile` and `detectStale` are told. While there is one, each new value gets a cell. */
export interface Inspector {
  /** The body is about to run. For a member with a store, its key stands for a place. */
  began(member: Member, place: Place | string): void;
  /** It has returned or thrown. After a stack overflow this may be missing, or come twice. */
  ended(member: Member, place: Place | string, node?: Node): void;
  /** A value is cached. `args` is missing if it was stored, and not computed. */
  filled(member: Member, place: Place, cell: Cell, self: unknown, args?: Args): void;
  /** `cell` is missing for a hit in a store. */
  hit(member: Member, cell?: Cell, self?: unknown, args?: Args): void;
  /** A value has left its slot, or has not entered it. Its node still lists what it read. */
  left(member: Member, place: Place | string, reason: Reason, node?: Node): void;
  /** A value has gone to a store, where it expires at this time. */
  stored(member: Member, key: string, expires: number): void;
  /** A reader's poll has recomputed the node, ahead of any read. */
  polled(node: Node): void;
}

/** Runs a body whose result does not go straight into a slot, and tells the inspector. */
export function inspected(
  member: Declared,
  place: Place | string,
  self: unknown,
  args: Args,
): unknown {
  const { inspector } = state;
  inspector?.began(member, place);
  try {
    return member.run(self, args);
  } finally {
    inspector?.ended(member, place);
  }
}
