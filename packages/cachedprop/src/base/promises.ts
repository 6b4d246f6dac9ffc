import { tagOf } from './held.ts';
import { weakly } from './objects.ts';

/**
 * Whether this is a promise of the engine, of any realm, or of whatever the global `Promise` is.
 * A query builder may borrow the tag or the prototype, but not a class that has `race`.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    if (tagOf(value) !== 'Promise') return false;
    const { constructor: Kind, then } = value as Promise<unknown>;
    const usual = Kind.prototype.then;
    // The class's own `then` throws for an imitation, and runs none of its code.
    return 'race' in Kind && (then === usual || !!usual.call(value, null, () => {}));
  } catch {
    return false;
  }
}

/** For a value that the user stored: they hold that promise, and could not handle the derived one. */
export function quieten(kept: unknown, value: unknown): void {
  if (!Object.is(kept, value)) (kept as Promise<unknown>).catch(() => {});
}

/** Hears of the end of a promise that it handed out. */
export interface Watcher<Holder> {
  rejected(holder: Holder, promise: unknown): void;
  /** If it throws, readers get that error. */
  fulfilled?: ((holder: Holder, promise: unknown, result: unknown) => void) | undefined;
}

/**
 * The promise to cache and hand out. It is a derived one, so that the watcher runs before any
 * reader's handler and a rejection that no reader handles is still reported. The holder is held
 * weakly, as a pending promise may outlive it: the watcher must not reach it.
 */
export function watch<Holder extends object>(
  promise: Promise<unknown>,
  watcher: Watcher<Holder>,
  holder: Holder,
): Promise<unknown> {
  const reference = weakly(holder);
  const derived: Promise<unknown> = promise.then(
    watcher.fulfilled &&
      ((result) => {
        const alive = reference.deref();
        if (alive) watcher.fulfilled!(alive, derived, result);
        return result;
      }),
    (error) => {
      const alive = reference.deref();
      if (alive) watcher.rejected(alive, derived);
      throw error;
    },
  );
  return derived;
}
