import type { BareGetter } from '../members/bare-getter.ts';
import type { EntryMember } from '../members/entry-member.ts';
import type { Node, Source } from './graph.ts';

/** What a reader follows beside an entry's node, since a table cannot reach all its entries. */
export interface Scope {
  source?: Source;
}

/**
 * How members that know nothing of tracking reach it, so that their bundles need not carry it. They
 * may belong to another copy of the package, so these methods are fixed. A computation is `wanted`
 * unless its member was invalidated or primed meanwhile.
 */
export interface Tracker {
  /** A computation that began before tracking did may have read tracked state. */
  missedReads: boolean;

  /** Wraps a bare getter's methods, once. `busy` is the mark of the getter's copy of the package. */
  adopt(member: BareGetter, busy: symbol): true;

  // An entry of a table has a node only if it follows something.

  holds(node: Node, compute?: boolean): boolean | undefined;
  outdate(source: Source | undefined): void;
  /** `before` is the node of the entry that has just been found stale. */
  begin(member: EntryMember, self: unknown, args: unknown[], before?: Node): Node | undefined;
  /** It gives the node if the entry must have it. */
  end(node: Node, scope: Scope, wanted: boolean, value: unknown): Node | undefined;
  /** Ends one that threw. */
  abort(node: Node, scope: Scope, wanted: boolean): void;
  hit(node: Node, scope: Scope, self: unknown, args: unknown[]): void;
  /** The node for a value that the user stores, if it needs one. */
  primed(member: EntryMember, before: Node | undefined): Node | undefined;
  /** Runs a computation that no read waits for, and gives `holder` its node even if it throws. */
  aside(member: EntryMember, holder: { node?: Node | undefined }, compute: () => void): void;
}
