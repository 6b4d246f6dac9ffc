import { refuse } from '../base/errors.ts';
import { nameOf, type DropReason, type Key, type Member } from '../base/member.ts';
import { classOf, ownDescriptor, ownerOf } from '../base/objects.ts';
import { membersOf } from '../base/registry.ts';
import { mayStore, sameValue, watch } from '../base/values.ts';
import type { Policy } from './options.ts';
import { PolicyMember } from './policy-member.ts';
import type { PolicyEntry, PolicyTable } from './policy-table.ts';

/** Rejected promises in the properties of objects that were frozen meanwhile. */
const undeletable: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * A getter with `storage`: its value is an ordinary own property. The table still follows the
 * computation, and keeps the value for a receiver that cannot or must not have the property.
 */
export class StorageMember extends PolicyMember {
  declare property: Key;
  /** The getter, once a value has replaced it on the very object that declares it. */
  declare private replaced?: PropertyDescriptor | undefined;

  override adopt(policy: Policy): this {
    const { storage, onSet } = policy;
    const property = typeof storage === 'function' ? storage(this.key as string) : storage;
    if (property !== this.key && (typeof property !== 'string' || !property)) {
      refuse(nameOf(this), 'option "storage" must return a non-empty string.');
    }
    if (property === this.key && onSet) {
      refuse(
        nameOf(this),
        'option "onSet" cannot run once "storage" has replaced the getter. Use another name.',
      );
    }
    this.property = property;
    this.mirror = undefined;
    return super.adopt(policy);
  }

  /** An override with the same `storage` keeps its own value there, which is not this getter's. */
  private ownsProperty(self: object): boolean {
    if (ownerOf(self, this.key) === this.home) return true;
    const sharing = ({ key, property }: Member): boolean =>
      key === this.key && property === this.property;
    return (membersOf(self).findLast(sharing) ?? this) === this;
  }

  private stored(self: object): { value: unknown } | undefined {
    const descriptor = ownDescriptor(self, this.property);
    return descriptor &&
      'value' in descriptor &&
      !undeletable.has(descriptor.value) &&
      this.ownsProperty(self)
      ? (descriptor as { value: unknown })
      : undefined;
  }

  /** False where the property would give the value to readers that must compute their own. */
  private mayDefine(self: object): boolean {
    const owner = classOf(self);
    if (this.property !== this.key) return (!owner || owner === self) && this.ownsProperty(self);
    // Under its own name it would also hide the getter from subclasses, or hide an override.
    return !owner && ownerOf(self, this.key) === this.home;
  }

  private define(self: object, value: unknown): { value: unknown } | undefined {
    const before = ownDescriptor(self, this.property);
    const definable = before ? before.configurable || before.writable : Object.isExtensible(self);
    if (!definable || (!this.stored(self) && !this.mayDefine(self))) return undefined;
    if (before?.get && self === this.home) this.replaced = before;
    const descriptor = { value: watch(value, this, self, StorageMember.onSettled) };
    const attributes = before?.writable
      ? {}
      : { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(self, this.property, { ...descriptor, ...attributes });
    return descriptor;
  }

  private static onSettled(
    member: StorageMember,
    self: object,
    promise: unknown,
    rejected: boolean,
  ): void {
    if (rejected && member.stored(self)?.value === promise && !member.erase(self))
      undeletable.add(promise as object);
  }

  private erase(self: object): boolean {
    return this.replaced && self === this.home
      ? Reflect.defineProperty(self, this.property, this.replaced)
      : Reflect.deleteProperty(self, this.property);
  }

  /** The property counts, whatever the table holds. */
  override reader(): (self: object) => unknown {
    return (self) => this.get(self);
  }

  override get(self: object): unknown {
    const stored = this.stored(self);
    return stored ? stored.value : this.call(self);
  }

  override peek(self: object): { value: unknown } | undefined {
    return this.stored(self) ?? super.peek(self);
  }

  protected override keep(
    table: PolicyTable,
    entry: PolicyEntry,
    value: unknown,
    self: object,
  ): unknown {
    const old = this.stored(self);
    // A value that is in the table stays there, so that one place disposes of it.
    const defined = entry.value === undefined && this.define(self, value);
    if (!defined) return super.keep(table, entry, value, self);
    table.vacate(entry);
    if (old && !sameValue(old.value, value)) table.dispose([old.value]);
    return defined.value;
  }

  override put(self: object, value: unknown): void {
    const readOnly = ownDescriptor(self, this.property)?.writable === false;
    if (readOnly || !mayStore(value)) this.drop(self, 'name');
    super.put(self, value);
  }

  override drop(self: object, reason: DropReason): void {
    const old = this.stored(self);
    if (old && !this.erase(self)) {
      refuse(
        nameOf(this),
        `cannot delete "${String(this.property)}" from a frozen or sealed object. Remove "storage".`,
      );
    }
    super.drop(self, reason);
    if (old) this.policy.dispose?.(old.value);
  }
}
