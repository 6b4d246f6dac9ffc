import { refuse } from '../language/errors.ts';
import { nameOf, type Member } from '../program/member.ts';
import { state } from '../program/state.ts';
import { expiry } from './expiry.ts';

const CHANGE_UNANNOUNCED = ['store', 'storage', 'computed'];

/** The rule for `@tracked` on a getter that has options. */
export function checkTracked<M extends Member>(member: M): M {
  const other = CHANGE_UNANNOUNCED.find((name) => name in (member.policy ?? {}));
  if (other) {
    refuse(
      nameOf(member),
      `@tracked and option "${other}" cannot work together: the value could change without its readers being told. Remove one.`,
    );
  }
  if (member.policy) state.expiry ??= expiry;
  return member;
}
