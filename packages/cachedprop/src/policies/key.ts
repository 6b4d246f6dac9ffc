import { METHOD } from '../program/member.ts';
import { watchKeys } from './drift.ts';
import { isFunction, needs, type Option } from './option.ts';

export const keyOption: Option<'key'> = {
  name: 'key',
  expected: 'a function',
  accepts: isFunction,
  apply(member, key) {
    needs(member, 'key', member.flags & METHOD, 'a method');
    member.steps.key = key;
    member.hitNeedsCall = true;
    watchKeys(member);
  },
};
