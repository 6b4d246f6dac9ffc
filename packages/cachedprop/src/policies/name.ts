import { isName, type Option } from '../planning/option.ts';

export const nameOption: Option<'name'> = {
  name: 'name',
  expected: 'a non-empty string',
  accepts: isName,
  plan: (_member, label) => ({ traits: { label } }),
};
