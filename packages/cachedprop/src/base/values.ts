import { state } from './state.ts';

/** An object's `Symbol.toStringTag`: what promises and generators of every realm have. */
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
  const tag = tagOf(value);
  return state.enabled && tag !== 'Generator' && tag !== 'AsyncGenerator';
}

export function isPromise(value: unknown): value is Promise<unknown> {
  const tag = tagOf(value);
  if (!tag || !(tag === 'Promise' || value instanceof Promise)) return false;
  try {
    try {
      // Other thenables borrow the tag. The built-in `then` throws for them and runs none of theirs.
      return !!Promise.prototype.then.call(value, null, () => {});
    } catch {
      // It also throws for a subclass whose constructor takes no executor.
      const Kind = (value as object).constructor;
      return Kind.prototype instanceof Promise && Promise.resolve.call(Kind, value) === value;
    }
  } catch {
    return false;
  }
}

/** The promise that each of ours was derived from. */
const origins: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

const originOf = (value: unknown): unknown => origins.get(value as object) ?? value;

export function sameValue(a: unknown, b: unknown): boolean {
  return Object.is(originOf(a), originOf(b));
}

/** For a value that the user stored: they hold that promise, and could not handle the derived one. */
export function quieten(kept: unknown, value: unknown): void {
  if (!Object.is(kept, value)) (kept as Promise<unknown>).catch(() => {});
}

export function weakly<T extends object>(value: T): { deref(): T | undefined } {
  return typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };
}

/**
 * Gives the value to cache and hand out. For a promise that is a derived one, so that `settled`
 * runs before any reader's handler and a rejection that no reader handles is still reported.
 * The holder is held weakly, as a pending promise may outlive it: `settled` must not capture it.
 */
export function watch<Context, Holder extends object>(
  value: unknown,
  context: Context,
  holder: Holder,
  settled: (context: Context, holder: Holder, promise: unknown, rejected: boolean) => void,
): unknown {
  if (!isPromise(value)) return value;
  const reference = weakly(holder);
  const handler = (rejected: boolean) => (outcome: unknown) => {
    const alive = reference.deref();
    if (alive) settled(context, alive, derived, rejected);
    if (rejected) throw outcome;
    return outcome;
  };
  const derived: object = value.then(handler(false), handler(true));
  origins.set(derived, originOf(value));
  return derived;
}
