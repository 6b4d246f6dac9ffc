import type { StorePlan } from '../backends/store/host.ts';
import { Tagging } from '../backends/store/tagging.ts';
import type { Option } from '../planning/option.ts';
import { tagsOf, tagsOption } from './tags.ts';

/** `tags` for a member that may have a store. One that cannot is spared the store's code. */
export const storedTagsOption: Option<'tags'> = /* @__PURE__ */ (() => ({
  ...tagsOption,
  plan(member, tags, whole): StorePlan | StorePlan[] | void {
    if (!member.policy.store) return tagsOption.plan(member, tags, whole);
    return { tagging: new Tagging(member.policy, tagsOf(member, tags)) };
  },
}))();
