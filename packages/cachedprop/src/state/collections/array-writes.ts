// The methods that change an array. None reads it for the computation around it, but `sort`.
import { isChange } from '../../language/values.ts';
import type { ArrayCollection } from './array.ts';
import { follow } from './follow.ts';
import { call, followEach, ifCallable, type Callback, type Method } from './methods.ts';
import { noteRead } from './source.ts';

type ArrayMethod = Method<unknown[], ArrayCollection>;

/** A caller's `...items` are on the stack already, so only this many are spread again at a time. */
const CHUNK = 1000;

/** For items that have come, gone or moved, from `start` up to `end`. */
export function outdateRange(array: ArrayCollection, start: number, end: number): void {
  // Either way is right. This takes the shorter.
  if (end - start <= array.keysRead) {
    for (let index = start; index < end; index++) array.outdateKey(String(index));
  } else if (array.keysRead) {
    array.outdateKeys((key) => typeof key === 'string' && +key >= start && +key < end);
  }
  array.outdateKey('length');
  array.outdateKeyList();
}

/** Runs a write that keeps within a range, and compares the items there. It may fail halfway. */
function overwrite<T>(
  array: ArrayCollection,
  [start, end]: [number, number],
  write: () => T,
  differ: typeof isChange = (before, after) => !Object.is(before, after),
): T {
  const { raw } = array;
  const { length } = raw;
  const before = raw.slice(start, end);
  try {
    return write();
  } finally {
    let changed = raw.length !== length;
    if (changed) outdateRange(array, Math.min(length, raw.length), Math.max(length, raw.length));
    for (let at = 0; at < before.length; at++) {
      const isListed = at in before !== start + at in raw;
      if (!isListed && !differ(before[at], raw[start + at])) continue;
      changed = true;
      if (array.keysRead) array.outdateKey(String(start + at));
      if (isListed) array.outdateKeyList();
    }
    array.noteWrite(changed);
  }
}

/** Runs a write that changes the length, and with it every item from `start` on. */
function resize<T>(array: ArrayCollection, start: number, write: () => T): T {
  const { raw } = array;
  const { length } = raw;
  // A sealed array may refuse it at once or halfway, and only a comparison tells which.
  if (!Object.isExtensible(raw)) return overwrite(array, [start, length], write);
  let changed = start < length;
  try {
    const result = write();
    changed = false;
    return result;
  } finally {
    changed ||= raw.length !== length;
    if (changed) outdateRange(array, start, Math.max(length, raw.length));
    array.noteWrite(changed, start);
  }
}

/** As the built-in methods convert an argument. */
const toInteger = (value: unknown): number => Math.trunc(value as number) || 0;

/** The place that an argument means: one below zero counts from the end. */
function toIndex(value: unknown, length: number): number {
  const index = toInteger(value);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

function toRange(start: unknown, end: unknown, length: number): [number, number] {
  return [toIndex(start, length), end === undefined ? length : toIndex(end, length)];
}

function spliceInChunks(raw: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const removed = raw.splice(start, count, ...items.slice(0, CHUNK));
  for (let at = CHUNK; at < items.length; at += CHUNK) {
    raw.splice(start + at, 0, ...items.slice(at, at + CHUNK));
  }
  return removed;
}

const push: ArrayMethod = (array, items) =>
  resize(array, array.raw.length, () => {
    for (const item of items) array.raw.push(item);
    return array.raw.push();
  });

const pop: ArrayMethod = (array) => {
  const last = Math.max(array.raw.length - 1, 0);
  const item = resize(array, last, () => array.raw.pop());
  return follow(item, array.label);
};

const shift: ArrayMethod = (array) => {
  const item = resize(array, 0, () => array.raw.shift());
  return follow(item, array.label);
};

const unshift: ArrayMethod = (array, items) => {
  resize(array, 0, () => spliceInChunks(array.raw, 0, 0, items));
  return array.raw.length;
};

const splice: ArrayMethod = (array, args) => {
  const { raw, label } = array;
  const start = toIndex(args[0], raw.length);
  const wanted = args.length === 1 ? Infinity : Math.max(toInteger(args[1]), 0);
  const count = Math.min(wanted, raw.length - start);
  const items = args.slice(2);
  const write = (): unknown[] => spliceInChunks(raw, start, count, items);
  const removed =
    count === items.length
      ? overwrite(array, [start, start + count], write, isChange)
      : resize(array, start, write);
  return followEach(removed, label);
};

const fill: ArrayMethod = (array, [value, start, end]) => {
  const range = toRange(start, end, array.raw.length);
  overwrite(array, range, () => array.raw.fill(value, ...range));
  return array.followed;
};

const copyWithin: ArrayMethod = (array, [target, from, to]) => {
  const { raw } = array;
  const at = toIndex(target, raw.length);
  const [start, end] = toRange(from, to, raw.length);
  overwrite(array, [at, at + Math.max(end - start, 0)], () => raw.copyWithin(at, start, end));
  return array.followed;
};

const reorder: ArrayMethod = (array, args, name) => {
  overwrite(array, [0, array.raw.length], () => call(array.raw, name, args));
  return array.followed;
};

/** The order of `sort` with no argument. The built-in one would read nested arrays unseen. */
const byText: Callback = (a, b) => (`${a}` < `${b}` ? -1 : Number(`${a}` > `${b}`));

const sort: ArrayMethod = (array, [compare = byText], name) => {
  const { label } = array;
  const step: Callback = (a, b) => (compare as Callback)(follow(a, label), follow(b, label));
  reorder(array, [ifCallable(compare, step)], name);
  // A getter that returns `items.sort()` must sort again after a `push`. Read only now, the array
  // does not outdate the computation that has just sorted it.
  noteRead(array);
  return array.followed;
};

export const arrayWrites = (): Record<PropertyKey, ArrayMethod> => ({
  push,
  pop,
  shift,
  unshift,
  splice,
  fill,
  copyWithin,
  reverse: reorder,
  sort,
});
