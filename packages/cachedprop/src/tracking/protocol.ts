import type { BareGetter } from '../members/bare-getter.ts';
import type { TableMember } from '../members/table-member.ts';
import type { Node, Source } from './graph.ts';

/** What a reader follows beside an entry's node, since a table cannot reach all its entries. */
export interface Scope {
  source?: Source;
}

/** A computation's value, or nothing if it threw. */
type Result = [value?: unknown];

/**
 * How members that know nothing of tracking reach it, so that their bundles need not carry it. They
 * may belong to another copy of the package, so these methods are fixed. A computation is `wanted`
 * unless its member was invalidated or primed meanwhile.
 */
export interface Tracker {
  /** A computation that began before tracking did may have read tracked state. */
  missedReads: boolean;

  // A bare getter keeps a value that follows nothing in its field, and any other in `nodes`.

  /** The node with the answer. If there is none, the computation has begun. */
  open(member: BareGetter, self: object): Node | undefined;
  /** Ends the computation, and gives what readers get. */
  settle(member: BareGetter, self: object, wanted: boolean, ...result: Result): unknown;
  peek(member: BareGetter, self: object): Node | undefined;
  /** Whether it has taken the value. */
  put(member: BareGetter, self: object, value: unknown): boolean;
  drop(member: BareGetter, self: object): void;

  // An entry of a table has a node only if it follows something.

  holds(node: Node, compute: boolean): boolean | undefined;
  outdate(source: Source | undefined): void;
  /** `before` is the node of the entry that has just been found stale. */
  begin(member: TableMember, self: unknown, args: unknown[], before?: Node): Node;
  /** It gives the node if the entry must have it. */
  end(node: Node, scope: Scope, wanted: boolean, ...result: Result): Node | undefined;
  hit(node: Node, scope: Scope, self: unknown, args: unknown[]): void;
  /** The node for a value that the user stores, if it needs one. */
  primed(member: TableMember, before: Node | undefined): Node | undefined;
  /** Runs a computation that no read waits for, and gives `holder` its node even if it throws. */
  aside(member: TableMember, holder: { node?: Node | undefined }, compute: () => void): void;
}
