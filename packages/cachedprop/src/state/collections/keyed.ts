// What `Map` and `Set` share.
import { collections } from './collection.ts';
import { createFacade } from './facade.ts';
import { iterate, visit, type Callback, type Method } from './methods.ts';
import { OwnCollection } from './own-collection.ts';

export type Keyed = Map<unknown, unknown> | Set<unknown>;

/** The identity by which `holder` has this key, or the key itself if it has neither. */
export function keyIn(holder: Pick<Keyed, 'has'>, key: unknown): unknown {
  const known = collections.get(key as object);
  if (!known || holder.has(key)) return key;
  const other = key === known.raw ? known.followed : known.raw;
  return holder.has(other) ? other : key;
}

/** The keys that it has by both of their identities, each pair in order. */
export function doubledKeys(raw: Keyed): [first: unknown, second: unknown][] {
  const firsts = new Map<unknown, unknown>();
  const pairs: [unknown, unknown][] = [];
  for (const key of raw.keys()) {
    const known = collections.get(key as object);
    if (firsts.has(known)) pairs.push([firsts.get(known), key]);
    else if (known) firsts.set(known, key);
  }
  return pairs;
}

export function keyedMethods(): Record<PropertyKey, Method<Keyed>> {
  return {
    [Symbol.iterator]: iterate,
    keys: iterate,
    values: iterate,
    entries: iterate,
    forEach: visit,
    has(collection, [given]) {
      const key = keyIn(collection.raw, given);
      collection.readKey(key);
      return collection.raw.has(key);
    },
    delete(collection, [given]) {
      const key = keyIn(collection.raw, given);
      const present = collection.raw.delete(key);
      collection.noteKeyWrite(key, present, true);
      return present;
    },
    clear(collection) {
      const changed = collection.raw.size > 0;
      collection.raw.clear();
      if (changed) {
        collection.outdateKeys(() => true);
        collection.outdateKeyList();
      }
      collection.noteWrite(changed);
    },
  };
}

export class KeyedCollection<T extends Keyed> extends OwnCollection<T> {
  readonly followed: T;

  constructor(
    kind: 'Map' | 'Set',
    raw: T,
    label: string | undefined,
    methods: Map<PropertyKey, Callback>,
  ) {
    super(kind, raw, label);
    this.followed = createFacade(kind, raw, methods, () => {
      this.readKeyList();
      return raw.size;
    });
  }

  contains(key: unknown): boolean {
    return this.raw.has(keyIn(this.raw, key));
  }
}
