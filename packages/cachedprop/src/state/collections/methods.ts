import { collectionBehind, type Kind } from './collection.ts';
import { state } from '../../program/state.ts';
import { follow } from './follow.ts';
import { OwnCollection } from './own-collection.ts';
import { noteRead } from './source.ts';

export type Callback = (...args: unknown[]) => unknown;

/** What a followed collection does in place of the built-in method of this name. */
export type Method<T extends object, C = OwnCollection<T>> = (
  collection: C,
  args: unknown[],
  name: PropertyKey,
) => unknown;

export function call(target: object, name: PropertyKey, args: unknown[]): unknown {
  return (target as Record<PropertyKey, Callback>)[name]!(...args);
}

/** Makes the functions that users call. Borrowed for another receiver, each is the built-in one. */
export function standIns<T extends object, C extends OwnCollection<T> = OwnCollection<T>>(
  kind: Kind,
  methods: Record<PropertyKey, Method<T, C>>,
): Map<PropertyKey, Callback> {
  const builtIns = globalThis[kind].prototype as Record<PropertyKey, Callback>;
  return new Map(
    Reflect.ownKeys(methods).map((name) => {
      const method = methods[name]!;
      function replacement(this: unknown, ...args: unknown[]): unknown {
        const collection = collectionBehind(this);
        if (collection?.kind !== kind) return builtIns[name]!.apply(this, args);
        // Only the copy of the package that follows a collection knows all of its sources.
        if (!(collection instanceof OwnCollection)) return call(collection.followed, name, args);
        return state.copyRules
          ? state.copyRules.call(method, collection as C, args, name)
          : method(collection as C, args, name);
      }
      return [name, replacement];
    }),
  );
}

/** For `forEach` and its like. The callback gets followed values. */
export function visit(
  collection: OwnCollection,
  [callback, self]: unknown[],
  name: PropertyKey,
): unknown {
  const { raw, followed, label } = collection;
  noteRead(collection);
  return call(raw, name, [
    ifCallable(callback, (item, key) =>
      (callback as Callback).call(
        self,
        collection.followItem(item, key),
        follow(key, label),
        followed,
      ),
    ),
  ]);
}

/** Leaves it to the built-in method to refuse a callback that is no function. */
export function ifCallable(callback: unknown, wrapper: Callback): unknown {
  return typeof callback === 'function' ? wrapper : callback;
}

export function iterate(collection: OwnCollection, args: unknown[], name: PropertyKey): unknown {
  const { raw, kind, label } = collection;
  const pairs = name === 'entries' || (kind === 'Map' && name === Symbol.iterator);
  const read = (): void => (name === 'keys' ? collection.readKeyList() : noteRead(collection));
  // The computation that makes an iterator depends on it, and so does any other that advances it.
  read();
  const inner = call(raw, name, args) as Iterator<unknown>;
  // The prototype brings the iterator helpers. A generator would end for good at a `break`.
  const iterator: Iterator<unknown> = Object.create(Object.getPrototypeOf(inner));
  iterator.next = () => {
    read();
    const step = inner.next();
    step.value =
      pairs && !step.done ? followEach(step.value as unknown[], label) : follow(step.value, label);
    return step;
  };
  return iterator;
}

export function followEach(items: unknown[], label: string | undefined): unknown[] {
  return items.map((item) => follow(item, label));
}
