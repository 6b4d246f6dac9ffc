export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function ownDescriptor(holder: object, key: PropertyKey): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(holder, key);
}

/** The object and all that it inherits from, nearest first. */
export function chainOf(target: object): object[] {
  const chain: object[] = [];
  for (let link: object | null = target; link; link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}

export function inherits(target: object, ancestor: object | undefined): boolean {
  return !!ancestor && Object.prototype.isPrototypeOf.call(ancestor, target);
}

/** The object that a read of `key` finds the property on. */
export function ownerOf(target: object, key: PropertyKey): object | undefined {
  let link: object | null = target;
  while (link && !Object.hasOwn(link, key)) link = Object.getPrototypeOf(link);
  return link ?? undefined;
}

/** The class itself, or the class that this is the prototype of. */
export function classOf(holder: object): Function | undefined {
  if (typeof holder === 'function') return holder;
  const owner: Function | undefined = ownDescriptor(holder, 'constructor')?.value;
  return owner?.prototype === holder ? owner : undefined;
}

export interface Weak<T> {
  deref(): T | undefined;
}

export const weakly = <T extends object>(value: T): Weak<T> =>
  globalThis.WeakRef ? new WeakRef(value) : { deref: () => value };

/** Runs every step even if one throws, so one failing `dispose` leaves nothing else stale. */
export function forEachThenThrow<T>(items: Iterable<T>, step: (item: T) => void): void {
  let errors: unknown[] | undefined;
  for (const item of items) {
    try {
      step(item);
    } catch (error) {
      errors ??= [error];
    }
  }
  if (errors) throw errors[0];
}
