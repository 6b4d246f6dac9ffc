import type { Weak } from '../language/objects.ts';
import type { Entry, Path, Place, Table } from './table.ts';

/** What options can add to the way that an `EntryMember` works. A step that none needs is missing. */
export interface Steps {
  /** One table for every receiver. */
  table?: Table;
  /** Which part of that table is a receiver's. */
  id?(this: void, self: unknown): unknown;
  key?(this: unknown, ...args: unknown[]): unknown;
  /** A value that is kept elsewhere, and that counts whatever the table holds. */
  outside?(self: object, serving?: boolean): { value: unknown } | undefined;
  /** Whether a full entry may still be served. */
  fresh?(this: void, entry: Entry, self: unknown): boolean;
  /** Whether an entry that may be served is no longer fresh enough to be called cached. */
  aged?(entry: Entry): boolean;
  served?(entry: Entry, self: unknown, args: unknown[]): void;
  /** Before a value is computed or stored. */
  begin?(entry: Entry, self: unknown): void;
  /** The body has returned a value that is still wanted. */
  computed?(entry: Entry, value: unknown, self: unknown, args: unknown[]): void;
  /** Whether to keep a value. */
  admits?(this: void, entry: Entry, value: unknown): boolean;
  /** Readers get `kept` in place of the body's own promise. */
  derived?(kept: unknown, promise: unknown): void;
  /** Makes the handler of a promise's result, which runs before any reader's. */
  fulfilled?(place: Weak<Place>, kept: () => unknown): (result: unknown) => unknown;
  /** Copies a getter's value to where compiled code reads it with no check. */
  mirror?(self: object, value: unknown): void;
  /** After a value was stored. It adds to `leaving` the values that it takes out. */
  filled?(table: Table, path: Path, entry: Entry, leaving: unknown[]): void;
  vacated?(entry: Entry, table: Table): void;
  /** Before every entry at or below a path is cut off. It gives their values. */
  clearing?(table: Table, prefix: Path): unknown[];
  /** Always the last step, so that one that throws or re-enters finds the table in order. */
  dispose?(leaving: unknown[], staying?: [value: unknown]): void;
}

/** The common steps are there from the start, since V8 reads one shape faster than many. */
export function createSteps(): Steps {
  const steps: Record<string, undefined> = {};
  steps.table = steps.id = steps.key = steps.outside = steps.fresh = steps.served = undefined;
  steps.begin = steps.computed = steps.admits = steps.mirror = steps.filled = undefined;
  steps.vacated = steps.dispose = steps.derived = steps.fulfilled = steps.clearing = undefined;
  return steps;
}

/** Adds a step after the one of that name that another option has added. Both must agree. */
export function addStep<Name extends 'fresh' | 'served' | 'begin' | 'admits' | 'vacated'>(
  { steps }: { steps: Steps },
  name: Name,
  step: NonNullable<Steps[Name]>,
): void {
  type Step = (a: unknown, b: unknown, c: unknown) => unknown;
  const first = steps[name] as Step | undefined;
  const both: Step = (a, b, c) => first!(a, b, c) !== false && (step as Step)(a, b, c);
  steps[name] = first ? (both as Steps[Name]) : step;
}
