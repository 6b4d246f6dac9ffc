// A slot is where one value is cached: a field of a getter's receiver, or an entry of a method's
// table. It holds `undefined` while it is empty, a plain value whose hit needs no check, or a cell.
import { observe, outdate, type Node, type Source } from '../graph/node.ts';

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

/** What else is known of a value. Options add fields of their own. */
export interface Notes {
  /** Tells of an invalidation to those who do not follow its present node, as after an expiry. */
  source: Source | undefined;
  failure: Failure | undefined;
  /** The cached promise, until it settles. */
  pending: object | undefined;
  /** Followed by those who may have caught a rejection of this slot's, until its next success. */
  rejection?: Source | undefined;
  /** These are here from the start, since V8 reads one shape faster than many. */
  deps: unknown[] | undefined;
  /** `ttl`: when the value was ready. Missing while a promise is pending, which never expires. */
  readyAt: number | undefined;
}

/**
 * A value with what is known about it. It is a function so that compiled code can tell it from a
 * plain value by `typeof`, and calling it reads the getter. Every hit in the program reads these
 * properties, so it must get no others.
 */
export interface Cell<Own = unknown> {
  (self: unknown): unknown;
  /** The cached value, or one of the three marks above. */
  value: unknown;
  /** There if the latest computation read tracked state, or has readers that must follow it. */
  node: Node | undefined;
  /** Write to them through `notesOf`, unless the member has a hook that is given only cells. */
  notes: Notes & Partial<Own>;
}

export const newNotes = (): Notes => ({
  source: undefined,
  failure: undefined,
  pending: undefined,
  deps: undefined,
  readyAt: undefined,
});

/** Shared by all cells that have none, and never written to. */
export const NO_NOTES: Notes = /* @__PURE__ */ newNotes();

export const notesOf = (cell: Cell): Notes =>
  cell.notes === NO_NOTES ? (cell.notes = newNotes()) : cell.notes;

/** Makes the running computation depend on the slot's next success. */
export function followRejection(cell: Cell): void {
  notesOf(cell).rejection = observe(cell.notes.rejection);
}

export function endRejection({ notes }: Cell): void {
  if (notes.rejection !== undefined) notes.rejection = void outdate(notes.rejection);
}

export function cellIn(held: unknown): Cell | undefined {
  return typeof held === 'function' ? (held as Cell) : undefined;
}

export function valueIn(held: unknown): unknown {
  return typeof held === 'function' ? (held as Cell).value : held;
}

/** `typeof` comes first, since V8 is slow to compare values of mixed types. */
export function isValue(value: unknown): boolean {
  return typeof value !== 'symbol' || (value !== BUSY && value !== VACANT && value !== GONE);
}
