import { isObject, ownDescriptor } from '../base/objects.ts';

/** Where two values first differ, and what each has there. */
export interface Difference {
  path: string;
  a: unknown;
  b: unknown;
}

export const MISSING: symbol = /* @__PURE__ */ Symbol('nothing');

export const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** Content that no property shows. */
function hiddenContent(value: object): unknown {
  const kind = kindOf(value);
  if (typeof value === 'function') return Function.prototype.toString.call(value);
  if (/^(Date|Number|String|Boolean|BigInt)$/.test(kind)) return value.valueOf();
  if (/^(RegExp|URL|URLSearchParams|Error|Temporal\..*)$/.test(kind)) return String(value);
  if (kind === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer).join();
  return undefined;
}

function stepTo(key: string | symbol): string {
  if (typeof key === 'symbol' || /^\d+$/.test(key)) return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** An object's parts by the step that leads to each. No getter is run. */
function partsOf(value: object): Map<string, unknown> {
  const parts = new Map<string, unknown>();
  if (typeof value === 'function') return parts;
  const kind = kindOf(value);
  if (kind === 'Set') [...(value as Set<unknown>)].forEach((item, i) => parts.set(`[${i}]`, item));
  if (kind === 'Map') {
    [...(value as Map<unknown, unknown>)].forEach(([key, item], i) => {
      parts.set(`.keys()[${i}]`, key).set(`.values()[${i}]`, item);
    });
  }
  // Node marks promises with ids of its own.
  for (const key of kind === 'Promise' ? [] : Reflect.ownKeys(value)) {
    const descriptor = ownDescriptor(value, key)!;
    if (descriptor.enumerable && 'value' in descriptor) parts.set(stepTo(key), descriptor.value);
  }
  // It is the one way in to a class that keeps its state in private fields.
  const { toJSON } = value as { toJSON?: unknown };
  if (kind === 'Object' && !parts.size && typeof toJSON === 'function') {
    parts.set('.toJSON()', toJSON.call(value));
  }
  if (Array.isArray(value)) parts.set('.length', value.length);
  return parts;
}

/** Compares by content, with no recursion, so that a long list or a cycle is no trouble. */
export function differenceOf(first: unknown, second: unknown): Difference | undefined {
  const compared = new Map<object, Set<object>>();
  const waiting: Difference[] = [{ path: '', a: first, b: second }];
  for (let pair; (pair = waiting.pop());) {
    const { path, a, b } = pair;
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return pair;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const sameClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
    if (!sameClass || !Object.is(hiddenContent(a), hiddenContent(b))) return pair;

    const [left, right] = [partsOf(a), partsOf(b)];
    const at = (parts: Map<string, unknown>, step: string): unknown =>
      parts.has(step) ? parts.get(step) : MISSING;
    for (const step of [...new Set([...left.keys(), ...right.keys()])].reverse()) {
      waiting.push({ path: path + step, a: at(left, step), b: at(right, step) });
    }
  }
  return undefined;
}
