import { state } from './state.ts';

// A field or an entry holds `undefined` while it is empty, and a symbol in every state but a plain
// hit. So compiled code can tell a hit without loading anything. Users' symbols take the long way.

/** Its computation is running. */
export const BUSY: symbol = /* @__PURE__ */ Symbol();
/** The cached value is `undefined`. */
export const UNDEFINED: symbol = /* @__PURE__ */ Symbol();
/** Never held: the answer for a receiver that lacks the field. */
export const ABSENT: symbol = /* @__PURE__ */ Symbol();

export const box = (value: unknown): unknown => (value === undefined ? UNDEFINED : value);

export const unbox = (held: unknown): unknown => (held === UNDEFINED ? undefined : held);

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
export function mayStore(value: unknown): boolean {
  return state.enabled && tagOf(value) !== 'Generator' && tagOf(value) !== 'AsyncGenerator';
}
