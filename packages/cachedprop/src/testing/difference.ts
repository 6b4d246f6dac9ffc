import type { Key } from '../program/member.ts';
import { isObject, ownDescriptor } from '../language/objects.ts';
import { binaryOf, kindOf, propertiesOf, unfollowed, type Binary } from './parts.ts';

/** Where two values first differ, and what each has there. */
export interface Difference {
  path: string;
  a: unknown;
  b: unknown;
}

/** Two parts to compare. Their path is spelled only if they differ. */
interface Pair {
  a: unknown;
  b: unknown;
  /** The pair that they are parts of, and the step from there. */
  from?: [whole: Pair, key: Key, spell: Spell];
}

type Spell = (key: Key) => string;

export const MISSING: symbol = /* @__PURE__ */ Symbol('nothing');

/** Content that no property shows. */
function hiddenContent(value: object): unknown {
  const kind = kindOf(value);
  if (typeof value === 'function') return Function.prototype.toString.call(value);
  if (/^(Date|Number|String|Boolean|BigInt)$/.test(kind)) return value.valueOf();
  if (/^(RegExp|URL|URLSearchParams|Error|Temporal\..*)$/.test(kind)) return String(value);
  return undefined;
}

function stepTo(key: Key): string {
  if (typeof key === 'symbol' || /^\d+$/.test(key)) return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** The parts that are not among its properties, by the step that leads to each. */
function otherPartsOf(value: object): Map<Key, unknown> {
  const parts = new Map<Key, unknown>();
  const kind = kindOf(value);
  if (kind === 'Set') [...(value as Set<unknown>)].forEach((item, i) => parts.set(`[${i}]`, item));
  if (kind === 'Map') {
    [...(value as Map<unknown, unknown>)].forEach(([key, item], i) => {
      parts.set(`.keys()[${i}]`, key).set(`.values()[${i}]`, item);
    });
  }
  // It is the one way in to a class that keeps its state in private fields.
  const { toJSON } = value as { toJSON?: unknown };
  const hasData = (key: Key): boolean => {
    const descriptor = ownDescriptor(value, key)!;
    return !!descriptor.enumerable && 'value' in descriptor;
  };
  if (kind === 'Object' && typeof toJSON === 'function' && !Reflect.ownKeys(value).some(hasData)) {
    parts.set('.toJSON()', toJSON.call(value));
  }
  if (Array.isArray(value)) parts.set('.length', value.length);
  return parts;
}

/** The pairs of parts that are not the very same value, in order. */
function unequalParts(whole: Pair, a: object, b: object): Pair[] {
  const pairs: Pair[] = [];
  const match = (partsOf: typeof propertiesOf, spell: Spell): void => {
    const [left, right] = [partsOf(a), partsOf(b)];
    left.forEach((part, key) => {
      const other = right.has(key) ? right.get(key) : MISSING;
      if (!Object.is(part, other)) pairs.push({ a: part, b: other, from: [whole, key, spell] });
    });
    right.forEach((part, key) => {
      if (!left.has(key)) pairs.push({ a: MISSING, b: part, from: [whole, key, spell] });
    });
  };
  match(otherPartsOf, String);
  match(propertiesOf, stepTo);
  return pairs;
}

function unequalBytes(whole: Pair, a: Binary, b: Binary): Pair[] {
  const [left, right] = [a.bytes, b.bytes];
  if (left.length !== right.length) {
    return [{ a: left.length, b: right.length, from: [whole, 'byteLength', stepTo] }];
  }
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  if (at === left.length) return [];
  const index = Math.floor(at / a.items.BYTES_PER_ELEMENT);
  return [{ a: a.items[index], b: b.items[index], from: [whole, String(index), stepTo] }];
}

function located(pair: Pair): Difference {
  let path = '';
  for (let { from } = pair; from; from = from[0].from) path = from[2](from[1]) + path;
  return { path, a: pair.a, b: pair.b };
}

/** Compares by content, with no recursion, so that a long list or a cycle is no trouble. */
export function differenceOf(first: unknown, second: unknown): Difference | undefined {
  const compared = new Map<object, Set<object>>();
  const waiting: Pair[] = [{ a: first, b: second }];
  for (let pair; (pair = waiting.pop());) {
    const [a, b] = [unfollowed(pair.a), unfollowed(pair.b)];
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return located(pair);
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const sameClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
    if (!sameClass || !Object.is(hiddenContent(a), hiddenContent(b))) return located(pair);
    if (typeof a === 'function') continue;

    const [left, right] = [binaryOf(a), binaryOf(b)];
    const parts = left && right ? unequalBytes(pair, left, right) : unequalParts(pair, a, b);
    for (const part of parts.reverse()) waiting.push(part);
  }
  return undefined;
}
