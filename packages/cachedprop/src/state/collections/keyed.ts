// What `Map` and `Set` share. `node:assert` sees no entries in a Proxy of either, so the followed
// form is a real one, with methods of its own that work on the raw one. Its own entries are kept in
// step only for what looks past those methods, such as `structuredClone` or a debugger.
import { collections, type Collection } from './collection.ts';
import { iterate, visit, type Callback, type Method } from './methods.ts';
import { noteRead, noteWrite } from './source.ts';

export type Keyed = Map<unknown, unknown> | Set<unknown>;

/** The identity by which `holder` has this key, or the key itself if it has neither. */
export function keyIn(holder: Pick<Keyed, 'has'>, key: unknown): unknown {
  const known = collections.get(key as object);
  if (!known || holder.has(key)) return key;
  const other = key === known.raw ? known.followed : known.raw;
  return holder.has(other) ? other : key;
}

export function keyedMethods(builtIns: Keyed): Record<PropertyKey, Method<Keyed>> {
  return {
    [Symbol.iterator]: iterate,
    keys: iterate,
    values: iterate,
    entries: iterate,
    forEach: visit,
    has(collection, [key]) {
      noteRead(collection);
      return collection.raw.has(keyIn(collection.raw, key));
    },
    delete(collection, [given]) {
      const key = keyIn(collection.raw, given);
      const present = collection.raw.delete(key);
      builtIns.delete.call(collection.followed, key);
      noteWrite(collection, present);
      return present;
    },
    clear(collection) {
      const { size } = collection.raw;
      collection.raw.clear();
      builtIns.clear.call(collection.followed);
      noteWrite(collection, size > 0);
    },
  };
}

/** Gives the followed form its methods. They are own properties, as tests compare prototypes. */
export function equip<T extends Keyed>(
  collection: Collection<T>,
  methods: Map<PropertyKey, Callback>,
): Collection<T> {
  const { raw, followed } = collection;
  Object.assign(followed, raw);
  methods.forEach((value, name) => {
    if (name in raw) {
      Object.defineProperty(followed, name, { value, configurable: true, writable: true });
    }
  });
  Object.defineProperty(followed, 'size', {
    configurable: true,
    get() {
      noteRead(collection);
      return raw.size;
    },
  });
  return collection;
}
