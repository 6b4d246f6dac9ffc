/** What the `reflect-metadata` package adds to `Reflect`. */
interface Metadata {
  getMetadataKeys?(target: object): unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Gives a replacement the name, length and metadata of the function or class that it replaces. */
export function carryIdentity<F extends Function>(from: Function, to: F): F {
  for (const key of ['name', 'length'] as const) {
    Object.defineProperty(to, key, { value: from[key] });
  }
  const metadata = Reflect as unknown as Metadata;
  for (const key of metadata.getMetadataKeys?.(from) ?? []) {
    metadata.defineMetadata(key, metadata.getMetadata(key, from), to);
  }
  return to;
}

/** Also its properties. Decorators leave routes and access rules on the function itself. */
export function carry<F extends Function>(from: Function, to: F): F {
  const parent = Object.getPrototypeOf(from);
  // A realm's `Function.prototype` is the one callable parent that has nothing to inherit.
  if (typeof parent === 'function' && !Object.hasOwn(parent, 'apply')) {
    Object.setPrototypeOf(to, parent);
  }
  for (const key of Reflect.ownKeys(from)) {
    if (!/^(name|length|prototype|arguments|caller)$/.test(String(key))) {
      Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
    }
  }
  return carryIdentity(from, to);
}
