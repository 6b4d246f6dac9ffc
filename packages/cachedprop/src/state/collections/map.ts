import { isChange } from '../../language/values.ts';
import type { Collection } from './collection.ts';
import { follow } from './follow.ts';
import { equip, keyedMethods, keyIn } from './keyed.ts';
import { call, standIns, type Callback, type Method } from './methods.ts';
import { noteRead, noteWrite } from './source.ts';

type Entries = Map<unknown, unknown>;

const get: Method<Entries> = (map, [key]) => {
  noteRead(map);
  return follow(map.raw.get(keyIn(map.raw, key)), map.label);
};

const set: Method<Entries> = (map, [given, value]) => {
  const { raw, followed } = map;
  const key = keyIn(raw, given);
  const changed = !raw.has(key) || isChange(raw.get(key), value);
  raw.set(key, value);
  Map.prototype.set.call(followed, key, value);
  noteWrite(map, changed);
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
    ...keyedMethods(Map.prototype),
    get,
    set,
    getOrInsert,
    getOrInsertComputed: getOrInsert,
  });
  const followed: Entries = new Map();
  raw.forEach((value, given) => {
    // `new Map([...followed, [key, value]])` may hold one key by both of its identities.
    const key = keyIn(followed, given);
    if (!Object.is(key, given)) raw.set(key, value).delete(given);
    followed.set(key, value);
  });
  return equip({ kind: 'Map', raw, followed, label, changes: 0 }, methods);
}
