// Node's `console.log` would show each tracked plain field as `[Getter/Setter]`.
import { ownDescriptor } from '../../language/objects.ts';
import { untracked } from '../../graph/untracked.ts';
import { isTrackedField } from './mark.ts';

const INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** One for each instance, since Node finds a cycle by meeting the same object again. */
const copies: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** A copy with values in place of the accessors. */
function withValues(this: object): object {
  const copy: object = copies.get(this) ?? Object.create(Object.getPrototypeOf(this));
  copies.set(this, copy);
  for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
  for (const key of Reflect.ownKeys(this)) {
    let own = ownDescriptor(this, key)!;
    if (isTrackedField(own)) own = { value: untracked(() => this[key as never]), enumerable: true };
    Object.defineProperty(copy, key, { ...own, configurable: true });
  }
  return copy;
}

// The copy must have no such method, since Chai would call it without end. Hence a getter.
const INSPECTOR: PropertyDescriptor = {
  configurable: true,
  get(this: object) {
    // A copy of a `Map` or an `Error` would lack its contents.
    const isOrdinary = Object.prototype.toString.call(this) === '[object Object]';
    const hasField = Reflect.ownKeys(this).some((key) => isTrackedField(ownDescriptor(this, key)));
    return isOrdinary && hasField ? withValues : undefined;
  },
  set(this: object, value: unknown) {
    Object.defineProperty(this, INSPECT, { value, writable: true, configurable: true });
  },
};

/** Makes `console.log` show the values, unless the class says itself how it is shown. */
export function showValues(prototype: object): void {
  if (!(INSPECT in prototype)) Reflect.defineProperty(prototype, INSPECT, INSPECTOR);
}
