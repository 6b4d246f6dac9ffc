import { ownDescriptor } from '../../language/objects.ts';
import { isChange } from '../../language/values.ts';
import type { Collection, Kind } from './collection.ts';
import { program } from './copy-rules.ts';
import { follow } from './follow.ts';
import { noteRead, noteWrite } from './source.ts';

/** For such a property, a Proxy must give the very value that its target holds. */
const isFixed = (property: PropertyDescriptor): boolean =>
  !property.configurable && property.writable === false;

/** A followed plain object is a Proxy. This is both its record and its handler. */
export class ObjectCollection implements Collection, ProxyHandler<object> {
  readonly followed: object;
  source: Collection['source'];
  changes: number = 0;

  constructor(
    readonly kind: Kind,
    readonly raw: object,
    readonly label: string | undefined,
  ) {
    this.followed = new Proxy(raw, this);
  }

  get(raw: object, key: string | symbol, receiver: unknown): unknown {
    noteRead(this);
    const value: unknown = Reflect.get(raw, key, receiver);
    const followed = follow(value, this.label);
    const property = followed !== value && ownDescriptor(raw, key);
    return property && !isFixed(property) ? followed : value;
  }

  has(raw: object, key: string | symbol): boolean {
    noteRead(this);
    return key in raw;
  }

  ownKeys(raw: object): (string | symbol)[] {
    noteRead(this);
    return Reflect.ownKeys(raw);
  }

  getOwnPropertyDescriptor(raw: object, key: string | symbol): PropertyDescriptor | undefined {
    noteRead(this);
    const property = ownDescriptor(raw, key);
    if (property?.value && !isFixed(property)) property.value = follow(property.value, this.label);
    return property;
  }

  set(raw: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const before = ownDescriptor(raw, key);
    program.copyRules?.noteStored(value, this.label);
    // With the Proxy as its receiver, a write would also count as a read.
    const direct = receiver === this.followed && !before?.set;
    const done = Reflect.set(raw, key, value, direct ? raw : receiver);
    // Even a refused write to `length` may have removed items.
    noteWrite(this, !before?.writable || isChange(before.value, value));
    return done;
  }

  deleteProperty(raw: object, key: string | symbol): boolean {
    const present = ownDescriptor(raw, key);
    const done = Reflect.deleteProperty(raw, key);
    noteWrite(this, !!present);
    return done;
  }

  defineProperty(raw: object, key: string | symbol, wanted: PropertyDescriptor): boolean {
    const before = ownDescriptor(raw, key);
    // `Object.freeze` is about to fix the value, so this is the last chance to follow it.
    if (before?.value && isFixed({ ...before, ...wanted })) {
      Reflect.defineProperty(raw, key, { value: follow(before.value, this.label) });
    }
    const done = Reflect.defineProperty(raw, key, wanted);
    noteWrite(this, true);
    return done;
  }

  isExtensible(raw: object): boolean {
    noteRead(this);
    return Reflect.isExtensible(raw);
  }

  preventExtensions(raw: object): boolean {
    const done = Reflect.preventExtensions(raw);
    noteWrite(this, true);
    return done;
  }

  setPrototypeOf(raw: object, prototype: object | null): boolean {
    const done = Reflect.setPrototypeOf(raw, prototype);
    noteWrite(this, true);
    return done;
  }
}
