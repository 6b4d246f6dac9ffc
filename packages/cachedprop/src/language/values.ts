import { isObject } from './objects.ts';

/** An object's `Symbol.toStringTag`, which native promises and generators of every realm have. */
export function tagOf(value: unknown): unknown {
  try {
    if (typeof value === 'object' && value !== null) {
      return (value as Record<symbol, unknown>)[Symbol.toStringTag];
    }
  } catch {
    // A revoked or strict Proxy is an ordinary value.
  }
  return undefined;
}

/** A second reader would find a generator spent. */
export function isGenerator(value: unknown): boolean {
  const tag = tagOf(value);
  return tag === 'Generator' || tag === 'AsyncGenerator';
}

/** Whether a value is surely none of `undefined`, a function, a promise and a generator. */
export function isPlain(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && typeof value !== 'function';
  try {
    return value === null || !('then' in value || Symbol.toStringTag in value);
  } catch {
    return false;
  }
}

/** `Object.is`, which V8 would not inline. */
export const same = (a: unknown, b: unknown): boolean =>
  a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b;

/** The one rule for equality. An object always counts, since it may have been altered in place. */
export const isChange = (before: unknown, after: unknown): boolean =>
  isObject(after) || !same(before, after);
