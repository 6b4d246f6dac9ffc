import { carry } from '../language/carry.ts';
import { refuse } from '../language/errors.ts';
import { PRIVATE, nameOf, type Setter } from '../program/member.ts';
import { writesOf } from '../graph/change.ts';
import type { Source } from '../graph/node.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
import { afterSet } from '../classes/setter.ts';
import { isFunction, needsGetter, type Option } from './option.ts';

/** `lacksSetter`: for `defineCached`, whose setter takes the place of one that may be missing. */
export type Assignable = PolicyMember & { lacksSetter?: boolean };

/** What a setter writes is most likely what its getter reads, even one that has not been read yet. */
function followWrites(member: PolicyMember, self: object, written: Source[]): void {
  const table = written.length ? member.tableOf(self) : undefined;
  const node = table && member.find(table, member.pathOf(self, []))?.node;
  if (!node) return;
  for (const source of new Set(written)) node.count = node.sources.push(source, source.version);
  node.signal?.fire();
}

export const onSetOption: Option<'onSet'> = {
  name: 'onSet',
  expected: "'invalidate', 'store' or a function",
  accepts: (onSet) => onSet === 'invalidate' || onSet === 'store' || isFunction(onSet),
  apply(member: Assignable, onSet) {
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
      const wrapper: Setter = function (value) {
        const written = writesOf(() => setter?.call(this, value));
        let next: unknown;
        try {
          if (typeof onSet === 'function') next = onSet(value, this);
        } finally {
          // The setter has run, so the old value goes even if `onSet` throws.
          afterSet(
            member,
            this,
            onSet === 'store' ? [value] : next === undefined ? undefined : [next],
          );
        }
        followWrites(member, this, written);
      };
      return setter ? carry(setter, wrapper) : wrapper;
    };
  },
};
