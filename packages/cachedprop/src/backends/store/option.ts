import { excludes, isFunction, needs, type Backend, type Option } from '../../planning/option.ts';
import { STATIC } from '../../program/member.ts';
import { StoredCache } from './stored-cache.ts';

const inStore: Backend = (member, _run, plan) => {
  const cache = new StoredCache(member, plan);
  const read = (self: unknown, ...args: unknown[]): unknown => cache.call(self, args);
  return {
    read,
    hit: (self) => read(self),
    peek: cache.unanswerable,
    put: cache.unanswerable,
    drop: (self, reason) => cache.drop(self, reason),
    view: (self) => cache.view(self),
  };
};

export const storeOption: Option<'store'> = {
  name: 'store',
  expected: 'an object with get, set and delete',
  accepts: (store) => ['get', 'set', 'delete'].every((name) => isFunction(Object(store)[name])),
  plan(member) {
    const others = ['deps', 'dispose', 'max', 'onSet', 'onDelete'] as const;
    excludes(member, 'store', others, 'nothing is kept in this process');
    const alike = member.flags & STATIC || member.policy.shared;
    needs(member, 'store', alike, '"shared", to say which instances are alike');
    return { backend: inStore };
  },
};
