// The slot is an ordinary own property. The member's field still marks the computation, and keeps
// the value for a receiver that cannot or must not have the property.
import { BUSY, cellIn, valueIn, type Cell } from '../cache/cell.ts';
import type { Declared } from '../cache/declared.ts';
import { slotsOf } from '../cache/slots.ts';
import { inField } from '../cache/getter.ts';
import { NO_ARGS, type Hooks } from '../cache/hooks.ts';
import { waitFor } from '../cache/waiters.ts';
import { outdate, release, tracking, type Source } from '../graph/node.ts';
import { refuse } from '../language/errors.ts';
import { classOf, ownDescriptor, ownerOf } from '../language/objects.ts';
import { excludes, isFunction, isName, needsGetter } from '../planning/option.ts';
import type { Backend, Option } from '../planning/option.ts';
import type { Field } from '../program/field.ts';
import { nameOf, type Key, type Member } from '../program/member.ts';
import { membersOf } from '../program/registry.ts';
import { state } from '../program/state.ts';

type Noted = Cell<{ isPrimed: true | undefined }>;

type Boxed = { value: unknown } | undefined;

/** Rejected promises in the properties of objects that were frozen meanwhile. */
const undeletable: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A property has no cell, so this lists its pending promise, with that cell's `rejection`. */
const pending: WeakMap<object, Source | undefined> = /* @__PURE__ */ new WeakMap();

function takeRejection(promise: unknown): Source | undefined {
  const rejection = pending.get(promise as object);
  pending.delete(promise as object);
  return rejection;
}

/** The ordinary own property that holds a getter's value. */
class Storage {
  /** The getter, once a value has replaced it on the very object that declares it. */
  declare private replaced?: PropertyDescriptor | undefined;

  constructor(
    private readonly member: Declared,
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

  write(self: object, value: unknown): boolean {
    const before = ownDescriptor(self, this.property);
    const definable = before ? before.configurable || before.writable : Object.isExtensible(self);
    if (!definable || (!this.read(self) && !this.mayDefine(self))) return false;
    if (before?.get && self === this.member.home) this.replaced = before;
    const attributes = before?.writable
      ? {}
      : { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(self, this.property, { value, ...attributes });
    return true;
  }

  erase(self: object): boolean {
    return this.replaced && self === this.member.home
      ? Reflect.defineProperty(self, this.property, this.replaced)
      : Reflect.deleteProperty(self, this.property);
  }
}

const inProperty: Backend = (member, run, plan) => {
  const property = member.property!;
  const storage = new Storage(member, property);
  const hidden = slotsOf(member).swap;
  /** While there is an inspector: the cell that each receiver's value came in. */
  const inspected = new WeakMap<object, Cell>();

  const slot: Field = (self, next) => {
    const own = storage.read(self);
    if (own && next === undefined && !storage.erase(self)) {
      refuse(
        nameOf(member),
        `cannot delete "${String(property)}" from a frozen or sealed object. Remove "storage".`,
      );
    }
    const held = hidden(self, next);
    return own && valueIn(held) !== BUSY ? access.newCell(own.value) : held;
  };

  const hooks: Hooks = {
    ...plan,
    // This keeps values out of the field's own hit, since the property comes first.
    stale: () => undefined,
    begin(cell: Noted, self, args, isPrimed) {
      cell.notes.isPrimed = isPrimed;
      plan.begin?.(cell, self, args, isPrimed);
    },
    filled(self, held, kept, value) {
      const cell: Noted = cellIn(held)!;
      const isWritten = storage.write(self, kept);
      // It follows nothing, though its reader follows what the body read. A primed value that stays
      // in the field keeps its node, by which its readers hear of the next change.
      if (cell.node && (isWritten || !cell.notes.isPrimed)) cell.node = void release(cell.node);
      hidden(self, isWritten ? undefined : cell);
      if (isWritten && cell.notes.pending) pending.set(cell.notes.pending, cell.notes.rejection);
      if (state.inspector) inspected.set(self, cell);
      plan.filled?.(self, held, kept, value);
    },
    fulfilled: (cell) => void outdate(takeRejection(cell.value)),
    left(self, value, reason, cell) {
      outdate(takeRejection(value));
      return plan.left?.(self, value, reason, cell);
    },
    failed(self, cell, error, promise) {
      if (promise && storage.read(self) && !storage.erase(self)) undeletable.add(promise);
      cell.notes.rejection ??= takeRejection(promise);
      hidden(self, cell);
      plan.failed?.(self, cell, error, promise);
    },
  };
  const access = inField(member, run, hooks, { swap: slot, quick: undefined });

  function read(self: unknown): unknown {
    const own = storage.read(self as object);
    if (!own) return access.read(self);
    const value = own.value as object;
    if (tracking.current && pending.has(value)) waitFor(value, member, self as object);
    const cell = state.inspector && inspected.get(self as object);
    // Anyone can assign to the property.
    if (cell && Object.is(cell.value, value)) state.inspector!.hit(member, cell, self, NO_ARGS);
    return value;
  }

  return {
    ...access,
    read,
    hit: read,
    put(self, value) {
      if (ownDescriptor(self as object, property)?.writable === false)
        access.drop(self as object, 'name');
      access.put(self, value);
    },
  };
};

export const storageOption: Option<'storage'> = {
  name: 'storage',
  expected: 'a non-empty string or a function',
  accepts: (name) => isName(name) || isFunction(name),
  plan(member, name) {
    const others = ['ttl', 'deps', 'shared', 'store'] as const;
    excludes(member, 'storage', others, 'the property alone says what is cached');
    needsGetter(member, 'storage');
    const property = typeof name === 'function' ? name(member.key as string) : name;
    if (property !== member.key && !isName(property)) {
      refuse(nameOf(member), 'option "storage" must return a non-empty string.');
    }
    return { traits: { property }, backend: inProperty };
  },
};
