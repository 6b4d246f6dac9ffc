import { isFunction, needsGetter, type Option } from './option.ts';

export const onDeleteOption: Option<'onDelete'> = {
  name: 'onDelete',
  expected: 'a function',
  accepts: isFunction,
  apply(member, onDelete) {
    needsGetter(member, 'onDelete');
    member.onDelete = onDelete;
  },
};
