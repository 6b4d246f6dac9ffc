import { METHOD, toKey } from '../base/member.ts';
import { openLevel } from '../base/registry.ts';
import { PolicyMember } from '../members/policy-member.ts';
import { compose } from '../options/compose.ts';
import type { Option } from '../options/option.ts';
import { whenAttached, withBody } from './members.ts';

type Options = () => unknown;

/**
 * Options wait for the end of the class, or for the first use if a static initialiser comes
 * sooner. So `{ ttl: Rates.TTL }` sees the static field, as it does under `experimentalDecorators`.
 */
function defer(member: PolicyMember, known: readonly Option[], options: Options): PolicyMember {
  member.ownerIsWritten = true;
  member.prepare = () => {
    compose(member, known, options());
    member.prepare = undefined;
    member.composed?.();
    return member;
  };
  whenAttached(member, () => {
    const level = openLevel(member.home!);
    const earlier = level.prepare;
    level.prepare = () => {
      level.prepare = undefined;
      earlier?.();
      member.prepare?.();
    };
  });
  return member;
}

/** `known` has the options that the compiler saw named, or all of them. */
export function optionsMethod(
  key: unknown,
  body: string,
  known: readonly Option[],
  options: Options,
): PolicyMember {
  return defer(withBody(new PolicyMember(toKey(key), METHOD), body), known, options);
}

/** Its entry is in the field at its index, and a copy of the value in the one at `~index`. */
export function optionsGetter(
  key: unknown,
  body: string,
  known: readonly Option[],
  options: Options,
): PolicyMember {
  const member = defer(withBody(new PolicyMember(toKey(key), 0), body), known, options);
  const prepare = member.prepare!;
  member.prepare = () => {
    const { steps, fields, at } = prepare();
    if (!steps.fresh && !steps.table && !steps.outside) {
      steps.mirror = (self, value) => fields.store(self, ~at, value);
    }
    return member;
  };
  return member;
}
