import { nameOf } from '../program/member.ts';
import { isFunction, type Option } from './option.ts';

export const aroundOption: Option<'around'> = {
  name: 'around',
  expected: 'a function',
  accepts: isFunction,
  apply(member, around) {
    const { compute } = member;
    // A copy, because the arguments may also be the entry's path.
    member.compute = (self, args) =>
      around(compute.bind(undefined, self, args), { name: nameOf(member), self, args: [...args] });
  },
};
