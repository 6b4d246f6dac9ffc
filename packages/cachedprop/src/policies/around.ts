import { NO_ARGS } from '../cache/hooks.ts';
import { nameOf } from '../program/member.ts';
import { isFunction, type Option } from '../planning/option.ts';

export const aroundOption: Option<'around'> = {
  name: 'around',
  expected: 'a function',
  accepts: isFunction,
  plan: (member, around) => ({
    // A copy, because a poll may repeat the call with these arguments.
    around:
      (run) =>
      (self, args = NO_ARGS) =>
        around(run.bind(undefined, self, args), { name: nameOf(member), self, args: [...args] }),
  }),
};
