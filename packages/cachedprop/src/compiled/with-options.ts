import { METHOD, type Key } from '../program/member.ts';
import { openLevel } from '../program/registry.ts';
import { EntryMember } from '../cache/entry-member.ts';
import { KeyedMember } from '../cache/keyed-member.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
import { compose, type Known } from '../policies/compose.ts';
import { whenAttached } from './members.ts';

type Options = () => unknown;

/**
 * Options wait for the end of the class, or for the first use if a static initialiser comes
 * sooner. So `{ ttl: Rates.TTL }` sees the static field, as it does under `experimentalDecorators`.
 */
function defer(member: PolicyMember, known: Known, options: Options): PolicyMember {
  Object.assign(member, { ownerIsWritten: true });
  member.prepare = () => {
    compose(member, known, options());
    member.prepare = undefined;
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

export function optionsMethod(
  key: Key,
  body: string,
  known: Known,
  options: Options,
): PolicyMember {
  return defer(new KeyedMember(key, body, METHOD), known, options);
}

export function optionsGetter(
  key: Key,
  body: string,
  known: Known,
  options: Options,
): PolicyMember {
  const member = defer(new EntryMember(key, body) as PolicyMember, known, options);
  const prepare = member.prepare!;
  member.prepare = () => {
    const { steps, mirror } = prepare();
    if (mirror && !steps.fresh && !steps.table && !steps.outside) steps.mirror = mirror;
    return member;
  };
  return member;
}
