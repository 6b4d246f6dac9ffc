// The methods that read an array. Each follows all of it.
import { collections } from './collection.ts';
import { follow } from './follow.ts';
import { call, followEach, ifCallable, iterate, visit } from './methods.ts';
import type { Callback, Method } from './methods.ts';
import { noteRead } from './source.ts';

type ArrayMethod = Method<unknown[]>;

const find: ArrayMethod = (array, args, name) => follow(visit(array, args, name), array.label);

const filter: ArrayMethod = (array, args, name) =>
  followEach(visit(array, args, name) as unknown[], array.label);

const reduce: ArrayMethod = (array, [callback, ...initial], name) => {
  const { raw, followed, label } = array;
  noteRead(array);
  // With no initial value, the first sum is an item.
  let isItem = !initial.length;
  const step: Callback = (sum, item, index) => {
    if (isItem) sum = follow(sum, label);
    isItem = false;
    return (callback as Callback)(sum, array.followItem(item, index), index, followed);
  };
  const result = call(raw, name, [ifCallable(callback, step), ...initial]);
  return isItem ? follow(result, label) : result;
};

/** Finds a collection by either identity, whichever of them the array holds. */
const search: ArrayMethod = (array, args, name) => {
  noteRead(array);
  const [wanted] = args;
  const sought = collections.get(wanted as object);
  const items = sought
    ? array.raw.map((item) => (item === sought.raw || item === sought.followed ? wanted : item))
    : array.raw;
  return call(items, name, args);
};

export const arrayReads = (): Record<PropertyKey, ArrayMethod> => ({
  [Symbol.iterator]: iterate,
  values: iterate,
  entries: iterate,
  forEach: visit,
  map: visit,
  flatMap: visit,
  some: visit,
  every: visit,
  findIndex: visit,
  findLastIndex: visit,
  find,
  findLast: find,
  filter,
  reduce,
  reduceRight: reduce,
  includes: search,
  indexOf: search,
  lastIndexOf: search,
});
