import { refuse } from '../language/errors.ts';
import { METHOD, nameOf } from '../program/member.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
import type { Entry } from '../cache/table.ts';
import type { Option } from './option.ts';

/** The options that the compiler saw named, or else what checks the names and gives the options. */
export type Known =
  readonly Option[] | ((member: PolicyMember, given: unknown) => readonly Option[]);

/**
 * Checks the user's options and puts the member together from them. They are copied, so later
 * changes to the object do nothing.
 */
export function compose(member: PolicyMember, known: Known, given: unknown = {}): void {
  const options = typeof known === 'function' ? known(member, given) : known;
  const policy: Record<string, unknown> = (member.policy = {});
  const used = options.filter(({ name, expected, accepts }) => {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) return false;
    if (!accepts(value)) refuse(nameOf(member), `option "${name}" must be ${expected}.`);
    policy[name] = value;
    return true;
  });
  for (const option of used) option.apply(member, policy[option.name] as never);

  const { fresh, served, outside } = member.steps;
  if (member.flags & METHOD || served || outside) return;
  // A closure for each member: V8 compiles one for its own constants, and so can inline `deps`.
  const hit = (self: object, entry: Entry): unknown => {
    const { value } = entry;
    const plain = value !== undefined && typeof value !== 'symbol';
    return plain && (!fresh || (fresh(entry, self) && entry.value === value)) ? value : undefined;
  };
  // A first read has no entry. Keeping it out of `hit` leaves a mirrored getter small enough to inline.
  member.hit = (self, entry) => entry && hit(self, entry);
}
