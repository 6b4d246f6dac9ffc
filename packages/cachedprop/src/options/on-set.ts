import { refuse } from '../base/errors.ts';
import { PRIVATE, nameOf } from '../base/member.ts';
import { afterSet, thenAfter } from '../members/setter.ts';
import { isFunction, needsGetter, type Option } from './option.ts';

export const onSetOption: Option<'onSet'> = {
  name: 'onSet',
  expected: "'invalidate', 'store' or a function",
  accepts: (onSet) => onSet === 'invalidate' || onSet === 'store' || isFunction(onSet),
  apply(member, onSet) {
    needsGetter(member, 'onSet');
    member.storesOnSet = onSet !== 'invalidate';
    const fail = (problem: string): never => refuse(nameOf(member), `option "onSet" ${problem}`);
    // Only a plain store is the same before and after the value has replaced the accessor.
    const checkStorage = (plain: boolean): void => {
      if (member.property !== member.key || plain) return;
      fail(
        `cannot run once "storage" has replaced the getter. Use another name, or 'store' with no setter.`,
      );
    };
    checkStorage(onSet === 'store');
    member.wrapSetter = (setter) => {
      if (!setter && member.flags & PRIVATE) {
        fail('cannot add a setter to a private getter. Declare one.');
      }
      checkStorage(!setter || !!member.lacksSetter);
      return thenAfter(setter, (self, value) => {
        let next: unknown;
        try {
          if (typeof onSet === 'function') next = onSet(value, self);
        } finally {
          // The setter has run, so the old value goes even if `onSet` throws.
          afterSet(
            member,
            self,
            onSet === 'store' ? [value] : next === undefined ? undefined : [next],
          );
        }
      });
    };
  },
};
