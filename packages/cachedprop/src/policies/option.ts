import { refuse } from '../language/errors.ts';
import { METHOD, nameOf } from '../program/member.ts';
import type { Policy, PolicyMember } from '../cache/policy-member.ts';

/** One option: its rule and its behaviour. They are applied in the order of `allOptions`. */
export interface Option<Name extends keyof Policy = keyof Policy> {
  name: Name;
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
  /** Checks it against the member and its other options, and adds its steps. */
  apply(member: PolicyMember, value: NonNullable<Policy[Name]>): void;
}

export const isFunction = (value: unknown): boolean => typeof value === 'function';

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function needs(member: PolicyMember, name: string, met: unknown, what: string): void {
  if (!met) refuse(nameOf(member), `option "${name}" needs ${what}.`);
}

export function needsGetter(member: PolicyMember, name: string): void {
  needs(member, name, !(member.flags & METHOD), 'a getter');
}

export function excludes(
  member: PolicyMember,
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
