import { refuse } from '../base/errors.ts';
import { METHOD, nameOf } from '../base/member.ts';
import type { PolicyMember } from '../members/policy-member.ts';
import type { Option } from './option.ts';

/**
 * Checks the user's options and puts the member together from them. They are copied, so later
 * changes to the object do nothing. `known` has every option that `given` can hold.
 */
export function compose(member: PolicyMember, known: readonly Option[], given: unknown = {}): void {
  const fail = (problem: string): never => refuse(nameOf(member), problem);
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    fail('options must be an object. If this is a preset, call it.');
  }
  const names: string[] = known.map(({ name }) => name);
  for (const name in given as object) {
    if (!names.includes(name))
      fail(`unknown option "${name}". The options are ${names.join(', ')}.`);
  }
  const policy: Record<string, unknown> = (member.policy = {});
  const used = known.filter(({ name, expected, accepts }) => {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) return false;
    if (!accepts(value)) fail(`option "${name}" must be ${expected}.`);
    policy[name] = value;
    return true;
  });
  for (const option of used) option.apply(member, policy[option.name] as never);

  const { fresh, served, outside } = member.steps;
  if (member.flags & METHOD || served || outside) return;
  // A closure for each member: V8 compiles one for its own constants, and so can inline `deps`.
  member.hit = (self, entry) => {
    const value = entry?.value;
    if (value === undefined || typeof value === 'symbol') return undefined;
    return !fresh || (fresh(entry!, self) && entry!.value === value) ? value : undefined;
  };
}
