// Building a string and hashing it is most of a hit's time. So the keys of small plain data are
// kept in a tree of bounded size, whose edges are the names and primitives in the order met.
import { ownDescriptor } from '../language/objects.ts';

const MAX_NODES = 10_000;
const MAX_VALUES = 32;
const MAX_STRING = 100;
/** A full tree starts again after this many misses: seldom, as filling it costs time. */
const MAX_MISSES = 100_000;

const OBJECT = {};
const ARRAY = {};
const END = {};

class Node {
  key: string | undefined;
  /** Most nodes have one edge, which needs no `Map`. */
  edge: unknown;
  next: Node | undefined;
  others: Map<unknown, Node> | undefined;
}

let root: Node | undefined;
let nodes = 0;
let misses = 0;

interface Trip {
  grows: boolean;
  values: number;
}

function step(node: Node, edge: unknown, trip: Trip): Node | undefined {
  const next = node.edge === edge ? node.next : node.others?.get(edge);
  return next ?? (trip.grows ? grow(node, edge) : undefined);
}

function grow(node: Node, edge: unknown): Node {
  const next = new Node();
  nodes++;
  if (node.next) (node.others ??= new Map()).set(edge, next);
  else [node.edge, node.next] = [edge, next];
  return next;
}

/** Edges cannot tell -0 from 0, and must keep nothing large alive. */
function isEdge(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_STRING;
  if (typeof value === 'number') return value ? true : Object.is(value, 0);
  return typeof value === 'boolean' || value === null || value === undefined;
}

function follow(node: Node, value: unknown, trip: Trip): Node | undefined {
  if (++trip.values > MAX_VALUES) return undefined;
  if (typeof value !== 'object' || !value) {
    return isEdge(value) ? step(node, value, trip) : undefined;
  }
  const end = Array.isArray(value)
    ? followArray(node, value, trip)
    : followObject(node, value, trip);
  return end && !Object.getOwnPropertySymbols(value).length ? step(end, END, trip) : undefined;
}

function followArray(from: Node, array: unknown[], trip: Trip): Node | undefined {
  if (Object.getPrototypeOf(array) !== Array.prototype || array.length > MAX_VALUES) return;
  let node = step(from, ARRAY, trip);
  for (let index = 0; node && index < array.length; index++) {
    if (!(index in array) || (trip.grows && hasGetter(array, index))) return;
    node = follow(node, array[index], trip);
  }
  return node && Object.values(array).length === array.length ? node : undefined;
}

function followObject(from: Node, value: object, trip: Trip): Node | undefined {
  if (Object.getPrototypeOf(value) !== Object.prototype) return;
  let node = step(from, OBJECT, trip);
  // V8 reads properties fastest in this form of loop.
  for (const name in value) {
    if (!node || !Object.prototype.hasOwnProperty.call(value, name)) return;
    if (trip.grows && (hasGetter(value, name) || !isEdge(name))) return;
    node = step(node, name, trip);
    node &&= follow(node, (value as Record<string, unknown>)[name], trip);
  }
  return node;
}

/** A getter may have given another value when the key was made. */
function hasGetter(value: object, name: PropertyKey): boolean {
  return !!ownDescriptor(value, name)?.get;
}

function nodeOf(values: unknown[], grows: boolean): Node | undefined {
  const trip = { grows, values: 0 };
  let node = root;
  for (let index = 0; node && index < values.length; index++) {
    node = follow(node, values[index], trip);
  }
  return node;
}

export function recall(values: unknown[]): string | undefined {
  return nodeOf(values, false)?.key;
}

/** Returns `key`. */
export function remember(values: unknown[], key: string): string {
  if (!root || (nodes >= MAX_NODES && ++misses > MAX_MISSES)) {
    root = new Node();
    nodes = misses = 0;
  }
  const node = nodes < MAX_NODES && nodeOf(values, true);
  return node ? (node.key = intern(key)) : key;
}

/** Engines keep one copy of a property's name, which a `Map` then compares by its address. */
function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0]!;
}
