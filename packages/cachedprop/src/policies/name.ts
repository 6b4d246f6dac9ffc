import { isName, type Option } from './option.ts';

export const nameOption: Option<'name'> = {
  name: 'name',
  expected: 'a non-empty string',
  accepts: isName,
  apply(member, name) {
    member.label = name;
  },
};
