// A slot is where one value is cached: a field of a getter's receiver, or an entry of a method's
// table. It holds `undefined` while it is empty, a plain value whose hit needs no check, or a cell.
import type { Node, Source } from '../graph/node.ts';

/** A cell's value while the body runs. */
export const BUSY: unique symbol = /* @__PURE__ */ Symbol('computing');
/** A cell's value when nothing is cached. The cell stays for the sake of the last run's readers. */
export const VACANT: unique symbol = /* @__PURE__ */ Symbol('not cached');

/** A cell's value once it has left its slot. */
export const GONE: unique symbol = /* @__PURE__ */ Symbol();

/** A failure that is given again for a while, in place of another run. */
export interface Failure {
  lasts(): boolean;
  /** Throws the error, or returns the rejected promise. */
  give(): unknown;
}

/**
 * A value with what is known about it. Options add their own notes. It is a function so that
 * compiled code can tell it from a plain value by `typeof`, and calling it reads the getter.
 */
export interface Cell {
  (self: unknown): unknown;
  /** The cached value, or one of the three marks above. */
  value: unknown;
  /** There if the latest computation read tracked state, or has readers that must follow it. */
  node: Node | undefined;
  /** Tells of an invalidation to those who do not follow its present node, as after an expiry. */
  source?: Source | undefined;
  failure?: Failure | undefined;
}

export const cellIn = (held: unknown): Cell | undefined =>
  typeof held === 'function' ? (held as Cell) : undefined;

export const valueIn = (held: unknown): unknown =>
  typeof held === 'function' ? (held as Cell).value : held;

export const isValue = (value: unknown): boolean =>
  value !== BUSY && value !== VACANT && value !== GONE;
