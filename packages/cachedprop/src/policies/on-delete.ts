import { isFunction, needsGetter, type Option } from '../planning/option.ts';

export const onDeleteOption: Option<'onDelete'> = {
  name: 'onDelete',
  expected: 'a function',
  accepts: isFunction,
  plan(member, onDelete) {
    needsGetter(member, 'onDelete');
    return { traits: { onDelete } };
  },
};
