// Any method that is not listed here runs on the Proxy, which is right but slower.
import { isChange } from '../../language/values.ts';
import { collections } from './collection.ts';
import { follow } from './follow.ts';
import { call, followEach, ifCallable, iterate, standIns, visit } from './methods.ts';
import type { Callback, Method } from './methods.ts';
import { ObjectCollection } from './object.ts';
import { noteRead, noteWrite } from './source.ts';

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
    return (callback as Callback)(sum, follow(item, label), index, followed);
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

/** Runs a method that changes the array, without reading it for the computation around it. */
const mutate: ArrayMethod = (array, args, name) => {
  try {
    return call(array.raw, name, args);
  } catch (error) {
    // On a sealed array it may have got halfway.
    noteWrite(array, true);
    throw error;
  }
};

const push: ArrayMethod = (array, items) => {
  // Spread a second time, the items of `push(...rows)` could overflow the stack.
  for (const item of items) array.raw.push(item);
  noteWrite(array, items.length > 0);
  return array.raw.push();
};

const resize: ArrayMethod = (array, args, name) => {
  const { length } = array.raw;
  const result = mutate(array, args, name);
  noteWrite(array, array.raw.length !== length);
  return follow(result, array.label);
};

const splice: ArrayMethod = (array, args, name) => {
  const removed = mutate(array, args, name) as unknown[];
  noteWrite(array, differ(removed, args.slice(2), isChange));
  return followEach(removed, array.label);
};

const overwrite: ArrayMethod = (array, args, name) => {
  const before = array.raw.slice();
  mutate(array, args, name);
  noteWrite(
    array,
    differ(before, array.raw, (a, b) => !Object.is(a, b)),
  );
  return array.followed;
};

/** The order of `sort` with no argument. The built-in one would read nested arrays unseen. */
const byText: Callback = (a, b) => (`${a}` < `${b}` ? -1 : Number(`${a}` > `${b}`));

const sort: ArrayMethod = (array, [compare = byText], name) => {
  const { label } = array;
  const step: Callback = (a, b) => (compare as Callback)(follow(a, label), follow(b, label));
  overwrite(array, [ifCallable(compare, step)], name);
  // A getter that returns `items.sort()` must sort again after a `push`. Read only now, the array
  // does not outdate the computation that has just sorted it.
  noteRead(array);
  return array.followed;
};

function differ(before: unknown[], after: unknown[], changed: typeof isChange): boolean {
  // Unlike `some`, `findIndex` visits holes.
  return (
    before.length !== after.length ||
    before.findIndex((item, i) => changed(item, after[i]) || i in before !== i in after) >= 0
  );
}

let methods: Map<PropertyKey, Callback> | undefined;

export class ArrayCollection extends ObjectCollection {
  override get(raw: object, key: string | symbol, receiver: unknown): unknown {
    methods ??= standIns<unknown[]>('Array', {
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
      push,
      pop: resize,
      shift: resize,
      unshift: resize,
      splice,
      fill: overwrite,
      copyWithin: overwrite,
      reverse: overwrite,
      sort,
    });
    const method = methods.get(key);
    return method && key in raw && !Object.hasOwn(raw, key)
      ? method
      : super.get(raw, key, receiver);
  }
}
