import { STATIC } from '../program/member.ts';
import { tracking } from '../graph/node.ts';
import { StoredCache } from '../backends/store/stored-cache.ts';
import { excludes, isFunction, needs, type Option } from './option.ts';

export const storeOption: Option<'store'> = {
  name: 'store',
  expected: 'an object with get, set and delete',
  accepts: (store) => ['get', 'set', 'delete'].every((name) => isFunction(Object(store)[name])),
  apply(member) {
    const others = ['deps', 'dispose', 'max', 'onSet', 'onDelete'] as const;
    excludes(member, 'store', others, 'nothing is kept in this process');
    const alike = member.flags & STATIC || member.policy.shared;
    needs(member, 'store', alike, '"shared", to say which instances are alike');
    const cache = new StoredCache(member);
    member.call = (self, ...args) => {
      tracking.inspector?.meet?.(member, cache);
      return cache.call(self, args);
    };
    member.peek = member.put = () => cache.unanswerable();
    member.drop = (self, reason) => cache.drop(self, reason);
    member.view = (self) => cache.view(self);
  },
};
