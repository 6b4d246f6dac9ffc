import { isChange } from '../../language/values.ts';
import type { Collection } from './collection.ts';
import { follow } from './follow.ts';
import { KeyedCollection, doubledKeys, keyedMethods, keyIn } from './keyed.ts';
import { call, standIns, type Callback, type Method } from './methods.ts';

type Entries = Map<unknown, unknown>;

const get: Method<Entries> = (map, [given]) => {
  const key = keyIn(map.raw, given);
  map.readKey(key);
  return follow(map.raw.get(key), map.label);
};

const set: Method<Entries> = (map, [given, value]) => {
  const { raw, followed } = map;
  const key = keyIn(raw, given);
  const isNew = !raw.has(key);
  const changed = isNew || isChange(raw.get(key), value);
  raw.set(key, value);
  map.noteKeyWrite(key, changed, isNew);
  return followed;
};

const getOrInsert: Method<Entries> = (map, [key, given], name) => {
  // The built-in method checks its arguments and calls the callback, on a map of this entry alone.
  const present = map.raw.has(keyIn(map.raw, key));
  const value = call(new Map(present ? [[key, 0]] : []), name, [key, given]);
  if (!present) set(map, [key, value], name);
  return get(map, [key], name);
};

let methods: Map<PropertyKey, Callback> | undefined;

export function followMap(raw: Entries, label: string | undefined): Collection {
  methods ??= standIns<Entries>('Map', {
    ...keyedMethods(),
    get,
    set,
    getOrInsert,
    getOrInsertComputed: getOrInsert,
  });
  // `new Map([...followed, [key, value]])` may hold one key by both of its identities.
  for (const [first, second] of doubledKeys(raw)) raw.set(first, raw.get(second)).delete(second);
  return new KeyedCollection('Map', raw, label, methods);
}
