import { refuse } from '../language/errors.ts';
import { nameOf, type Named } from '../program/member.ts';
import { distinctTags } from '../cache/tags.ts';
import type { StorePlan } from '../backends/store/host.ts';
import { Tagging } from '../backends/store/tagging.ts';
import { isFunction, needs, type Option } from '../planning/option.ts';

/** The most tags that one value may have. */
const MAX_TAGS = 10_000;

function checked(member: Named, given: unknown): string[] {
  const name = nameOf(member);
  if (!Array.isArray(given)) refuse(name, 'option "tags" must return an array of strings.');
  const tags = distinctTags(name, given);
  if (tags.length > MAX_TAGS) {
    refuse(name, `a value may have ${MAX_TAGS} tags, not ${tags.length}. Use a broader tag.`);
  }
  return tags;
}

export const tagsOption: Option<'tags'> = {
  name: 'tags',
  expected: 'an array of strings, or a function that returns one',
  accepts: (tags) => Array.isArray(tags) || isFunction(tags),
  plan(member, tags) {
    needs(member, 'tags', member.policy.store, '"store"');
    const fixed = typeof tags === 'function' ? undefined : checked(member, tags);
    const tagsOf = (self: unknown, args: unknown[]): string[] =>
      fixed ?? checked(member, (tags as Function).apply(self, args));
    const plan: StorePlan = { tagging: new Tagging(member.policy, tagsOf) };
    return plan;
  },
};
