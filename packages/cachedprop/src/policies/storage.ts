import { refuse } from '../language/errors.ts';
import { mayStore } from '../language/values.ts';
import { nameOf, type Key, type Member } from '../program/member.ts';
import { classOf, ownDescriptor, ownerOf } from '../language/objects.ts';
import { isPromise, watch } from '../language/promises.ts';
import { membersOf } from '../program/registry.ts';
import { state, type State } from '../program/state.ts';
import { tracking } from '../graph/node.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
import { isFull } from '../cache/entry.ts';
import { excludes, isFunction, isName, needsGetter, type Option } from './option.ts';

type Boxed = { value: unknown } | undefined;

/** While `detectStale` is on, it is told when a value in such a property is computed or served. */
export const inspection = state as State & {
  inspectStored?:
    ((member: Member, self: object, value: unknown, served: boolean) => void) | undefined;
};

/** Rejected promises in the properties of objects that were frozen meanwhile. */
const undeletable: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The ordinary own property that holds a getter's value. */
class Storage {
  /** The getter, once a value has replaced it on the very object that declares it. */
  declare private replaced?: PropertyDescriptor | undefined;

  constructor(
    private readonly member: PolicyMember,
    private readonly property: Key,
  ) {}

  /** An override with the same `storage` keeps its own value there, which is not this getter's. */
  private ownsProperty(self: object): boolean {
    const { member } = this;
    if (ownerOf(self, member.key) === member.home) return true;
    const sharing = ({ key, property }: Member): boolean =>
      key === member.key && property === this.property;
    return (membersOf(self).findLast(sharing) ?? member) === member;
  }

  read(self: object): Boxed {
    const descriptor = ownDescriptor(self, this.property);
    return descriptor &&
      'value' in descriptor &&
      !undeletable.has(descriptor.value) &&
      this.ownsProperty(self)
      ? (descriptor as Boxed)
      : undefined;
  }

  /** False where the property would give the value to readers that must compute their own. */
  private mayDefine(self: object): boolean {
    const { key, home } = this.member;
    const owner = classOf(self);
    if (this.property !== key) return (!owner || owner === self) && this.ownsProperty(self);
    // Under its own name it would also hide the getter from subclasses, or hide an override.
    return !owner && ownerOf(self, key) === home;
  }

  write(self: object, value: unknown): Boxed {
    const before = ownDescriptor(self, this.property);
    const definable = before ? before.configurable || before.writable : Object.isExtensible(self);
    if (!definable || (!this.read(self) && !this.mayDefine(self))) return undefined;
    if (before?.get && self === this.member.home) this.replaced = before;
    const descriptor = { value };
    if (isPromise(value)) {
      descriptor.value = watch(value, this, self);
      this.member.steps.derived?.(descriptor.value, value);
    }
    const attributes = before?.writable
      ? {}
      : { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(self, this.property, { ...descriptor, ...attributes });
    return descriptor;
  }

  forget(self: object, promise: unknown): void {
    if (this.read(self)?.value === promise && !this.erase(self)) undeletable.add(promise as object);
  }

  erase(self: object): boolean {
    return this.replaced && self === this.member.home
      ? Reflect.defineProperty(self, this.property, this.replaced)
      : Reflect.deleteProperty(self, this.property);
  }
}

/**
 * The table still follows the computation, and keeps the value for a receiver that cannot or must
 * not have the property.
 */
export const storageOption: Option<'storage'> = {
  name: 'storage',
  expected: 'a non-empty string or a function',
  accepts: (name) => isName(name) || isFunction(name),
  apply(member, name) {
    const others = ['ttl', 'deps', 'shared', 'store'] as const;
    excludes(member, 'storage', others, 'the property alone says what is cached');
    needsGetter(member, 'storage');
    const property = typeof name === 'function' ? name(member.key as string) : name;
    if (property !== member.key && !isName(property)) {
      refuse(nameOf(member), 'option "storage" must return a non-empty string.');
    }
    const storage = new Storage(member, (member.property = property));
    const { steps, keep, put, drop } = member;
    member.untracked = true;
    steps.outside = (self, serving) => {
      tracking.inspector?.meet?.(member);
      const found = storage.read(self);
      if (found && serving) inspection.inspectStored?.(member, self, found.value, true);
      return found;
    };
    let priming = false;

    member.keep = (table, path, entry, value, self: object, node) => {
      const old = storage.read(self);
      // A value that is in the table stays there, so that one place disposes of it.
      const written = !isFull(entry) && storage.write(self, value);
      if (!written) return keep.call(member, table, path, entry, value, self, node);
      member.vacate({ entry, table, path });
      if (old) steps.dispose?.([old.value], [value]);
      if (!priming) inspection.inspectStored?.(member, self, written.value, false);
      return written.value;
    };
    member.put = (self: object, value) => {
      tracking.inspector?.meet?.(member);
      const readOnly = ownDescriptor(self, property)?.writable === false;
      if (readOnly || !mayStore(value)) member.drop(self, 'name');
      priming = true;
      try {
        put.call(member, self, value);
      } finally {
        priming = false;
      }
    };
    member.drop = (self, reason) => {
      const old = storage.read(self);
      if (old && !storage.erase(self)) {
        refuse(
          nameOf(member),
          `cannot delete "${String(property)}" from a frozen or sealed object. Remove "storage".`,
        );
      }
      drop.call(member, self, reason);
      if (old) steps.dispose?.([old.value]);
    };
  },
};
