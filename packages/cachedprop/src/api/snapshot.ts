import type { Key } from '../program/member.ts';
import { noteEarlyRead } from '../state/fields/early-reads.ts';
import { isHolder } from '../state/holders.ts';
import { trackedKeysOf } from '../state/tracked-keys.ts';
import { canonical, contentsOf, enumerableKeysOf, explore } from '../state/collections/contents.ts';
import type { Contents } from '../state/collections/contents.ts';
import { emptyCopy, fill } from '../state/collections/copy.ts';
import { isOpaque } from '../state/collections/opaque.ts';

/** Built-in objects that stay as they are. Most of them have a tag. */
type Kept = Function | Date | RegExp | { readonly [Symbol.toStringTag]: string };

type IsMethod<V> = unknown extends V ? false : V extends Function ? true : false;

/** An instance loses its methods. It loses its getters too, but to types those are `readonly` fields. */
type Data<T> = {
  -readonly [K in keyof T as IsMethod<T[K]> extends true ? never : K]: Snapshot<T[K]>;
};

type Snapshot<T> = unknown extends T
  ? T
  : T extends string | number | bigint | boolean | symbol | null | undefined
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<Snapshot<K>, Snapshot<V>>
      : T extends ReadonlySet<infer V>
        ? Set<Snapshot<V>>
        : T extends Kept
          ? T
          : T extends readonly unknown[] | Record<string, unknown>
            ? { -readonly [K in keyof T]: Snapshot<T[K]> }
            : { [K in keyof Data<T>]: Data<T>[K] };

function stateOf(instance: object, holders: Map<unknown, boolean>): Contents | undefined {
  if (isOpaque(instance)) return undefined;
  const accessors = trackedKeysOf(instance);
  if (!accessors && !isHolder(instance, holders)) return undefined;
  // A base constructor may be running, with a subclass's fields still to come.
  noteEarlyRead(instance);
  const parts: unknown[] = [];
  new Set([...enumerableKeysOf(instance), ...(accessors ?? [])]).forEach((key) => {
    parts.push(key, canonical((instance as Record<Key, unknown>)[key]));
  });
  return { kind: 'Object', parts };
}

/**
 * A deep copy with nothing tracked in it, for `structuredClone`, `postMessage` or storage. An
 * instance that has or holds tracked state becomes a plain object of its own enumerable properties
 * and public tracked accessors. Other instances stay as they are, and cycles are kept.
 *
 * @example
 * watch(() => snapshot(cart), save);
 */
export function snapshot<T>(value: T): Snapshot<T> {
  const root = canonical(value);
  const holders = new Map<unknown, boolean>();
  const found = explore(root, (object) => contentsOf(object) ?? stateOf(object, holders));
  const copies = new Map<unknown, object>();
  const copyOf = (part: unknown): unknown => copies.get(part) ?? part;
  found.forEach((contents, original) => copies.set(original, emptyCopy(original, contents)));
  found.forEach(({ kind, parts }, original) => {
    fill(copies.get(original)!, { kind, parts: parts.map(copyOf) });
  });
  return copyOf(root) as Snapshot<T>;
}
