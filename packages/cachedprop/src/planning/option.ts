import type { Access, Declared } from '../cache/declared.ts';
import type { Args, Hooks, Run } from '../cache/hooks.ts';
import { refuse } from '../language/errors.ts';
import { METHOD, nameOf, type Policy } from '../program/member.ts';
import type { TableRules } from '../tables/checked-table.ts';

/** A member whose options have been checked. */
export type WithPolicy = Declared & { policy: Policy };

/** Keeps a member's values: in its field, in a table, or outside. */
export type Backend = (
  member: WithPolicy,
  run: Run,
  plan: Plan,
) => Pick<Access, 'read' | 'hit' | 'peek' | 'put' | 'drop'> & Partial<Access>;

/** What one option adds to a member, or all of them together. */
export interface Plan extends Hooks, TableRules {
  /** What other parts of the runtime ask the member. */
  traits?: Partial<
    Pick<Declared, 'label' | 'property' | 'storesOnSet' | 'argsFor' | 'onDelete' | 'wrapSetter'>
  >;
  /** Wraps each run of the body. */
  around?(this: void, run: Run): Run;
  /** Whether the result of a refresh is light enough to be cached. It may throw. */
  fits?(this: void, result: unknown): boolean;
  /** Wraps each read, hit or miss. */
  front?(this: void, read: Access['read']): Access['read'];
  /** A call's arguments, for a run that belongs to no caller. */
  detach?(this: void, args: Args): Args;
  /** For an error that should keep the body from running again: says whether it still does. */
  holdError?(this: void, error: unknown): (() => boolean) | undefined;
  /** Whether the run that has just thrown did so before it came to the body. */
  skippedBody?(this: void): boolean;
  backend?: Backend;
}

/** One option: its rule and its behaviour. They are planned in the order of `allOptions`. */
export interface Option<Name extends keyof Policy = keyof Policy> {
  name: Name;
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
  /**
   * Checks it against the member and its other options, and says what it adds.
   *
   * @param whole The plan of all options, which is complete by the time that a hook runs.
   */
  plan(member: WithPolicy, value: NonNullable<Policy[Name]>, whole: Plan): Plan | Plan[] | void;
}

export const isFunction = (value: unknown): boolean => typeof value === 'function';

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function needs(member: Declared, name: string, met: unknown, what: string): void {
  if (!met) refuse(nameOf(member), `option "${name}" needs ${what}.`);
}

export function needsGetter(member: Declared, name: string): void {
  needs(member, name, !(member.flags & METHOD), 'a getter');
}

export function excludes(
  member: WithPolicy,
  name: string,
  others: readonly (keyof Policy)[],
  reason: string,
): void {
  const other = others.find((each) => member.policy[each] !== undefined);
  if (other) {
    refuse(
      nameOf(member),
      `options "${name}" and "${other}" cannot work together: ${reason}. Remove one.`,
    );
  }
}
