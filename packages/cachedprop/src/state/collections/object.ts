import { state } from '../../program/state.ts';
import type { Key } from '../../program/member.ts';
import { ownDescriptor } from '../../language/objects.ts';
import { isChange } from '../../language/values.ts';
import { tracking } from '../../graph/node.ts';
import { follow } from './follow.ts';
import { isListing, noteListing } from './object-keys.ts';
import { OwnCollection } from './own-collection.ts';
import { isRead, noteRead } from './source.ts';

/** For such a property, a Proxy must give the very value that its target holds. */
const isFixed = (property: PropertyDescriptor): boolean =>
  !property.configurable && property.writable === false;

function alters(before: PropertyDescriptor | undefined, wanted: PropertyDescriptor): boolean {
  const differs = (field: keyof PropertyDescriptor): boolean =>
    !(field in before!) ||
    (field === 'value' ? isChange(before!.value, wanted.value) : before![field] !== wanted[field]);
  return !before || (Object.keys(wanted) as (keyof PropertyDescriptor)[]).some(differs);
}

/** A followed plain object is a Proxy. This is both its record and its handler. */
export class ObjectCollection<T extends object = object>
  extends OwnCollection<T>
  implements ProxyHandler<T>
{
  readonly followed: T = new Proxy(this.raw, this);
  /** It was given another prototype, so any key may mean something else now. */
  declare private isRebased?: true;

  contains(key: unknown): boolean {
    return this.isRebased ?? Object.hasOwn(this.raw, key as Key);
  }

  get(raw: T, key: Key, receiver: unknown): unknown {
    this.readKey(key);
    const value: unknown = Reflect.get(raw, key, receiver);
    const followed = follow(value, this.label);
    const property = followed !== value && ownDescriptor(raw, key);
    return property && !isFixed(property) ? followed : value;
  }

  has(raw: T, key: Key): boolean {
    this.readKey(key);
    return key in raw;
  }

  ownKeys(raw: T): Key[] {
    const keys = Reflect.ownKeys(raw);
    if (tracking.current !== undefined && !isRead(this.source)) {
      this.readKeyList();
      noteListing(raw, keys);
    }
    return keys;
  }

  getOwnPropertyDescriptor(raw: T, key: Key): PropertyDescriptor | undefined {
    const property = ownDescriptor(raw, key);
    if (isListing(raw)) return property;
    // Spread and its like go on to read every value, and one source costs less than one for each.
    if (this.isKeyListRead) noteRead(this);
    else this.readKey(key);
    if (property?.value && !isFixed(property)) property.value = follow(property.value, this.label);
    return property;
  }

  set(raw: T, key: Key, value: unknown, receiver: unknown): boolean {
    const before = ownDescriptor(raw, key);
    state.copyRules?.noteStored(value, this.label);
    const hasSetter = before ? !!before.set : key === '__proto__' || !!this.isRebased;
    if (hasSetter || receiver !== this.followed) {
      // What this writes to the object comes through the other traps.
      const done = Reflect.set(raw, key, value, receiver);
      // A setter may keep its value in a closure, which any getter may read.
      if (hasSetter) this.outdateKeys((each) => !ownDescriptor(raw, each as Key)?.writable);
      this.noteWrite(hasSetter);
      return done;
    }
    // With the Proxy as its receiver, a write would also count as a read.
    const done = Reflect.set(raw, key, value);
    this.noteKeyWrite(key, done && (!before || isChange(before.value, value)), !before);
    return done;
  }

  deleteProperty(raw: T, key: Key): boolean {
    const present = Object.hasOwn(raw, key);
    const done = Reflect.deleteProperty(raw, key);
    this.noteKeyWrite(key, done && present, true);
    return done;
  }

  defineProperty(raw: T, key: Key, wanted: PropertyDescriptor): boolean {
    const before = ownDescriptor(raw, key);
    // `Object.freeze` is about to fix the value, so this is the last chance to follow it.
    if (before?.value && isFixed({ ...before, ...wanted })) {
      Reflect.defineProperty(raw, key, { value: follow(before.value, this.label) });
    }
    const done = Reflect.defineProperty(raw, key, wanted);
    const isListed = before?.enumerable !== ownDescriptor(raw, key)?.enumerable;
    this.noteKeyWrite(key, done && alters(before, wanted), isListed);
    return done;
  }

  isExtensible(raw: T): boolean {
    noteRead(this);
    return Reflect.isExtensible(raw);
  }

  preventExtensions(raw: T): boolean {
    const wasExtensible = Reflect.isExtensible(raw);
    const done = Reflect.preventExtensions(raw);
    this.noteWrite(done && wasExtensible);
    return done;
  }

  setPrototypeOf(raw: T, prototype: object | null): boolean {
    const before = Reflect.getPrototypeOf(raw);
    const done = Reflect.setPrototypeOf(raw, prototype);
    const changed = done && prototype !== before;
    if (changed) {
      this.isRebased = true;
      this.outdateKeys(() => true);
      this.outdateKeyList();
    }
    this.noteWrite(changed);
    return done;
  }
}
