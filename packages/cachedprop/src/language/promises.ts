import { onWorkerd, tellFromReaders } from './work.ts';
import { chainOf, weakly } from './objects.ts';
import { tagOf } from './values.ts';

/**
 * Whether this is a promise of the engine, of any realm, or of whatever the global `Promise` is.
 * A query builder may borrow the tag or the prototype, but not a class that has `race`.
 */
export function isPromise(value: unknown): value is Promise<unknown>;
export function isPromise(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return false;
  try {
    // A subclass may have a tag of its own.
    const isTagged = (link: object): boolean => tagOf(link) === 'Promise';
    const looksIt = value instanceof Promise || ('then' in value && chainOf(value).some(isTagged));
    if (looksIt && 'race' in value.constructor) {
      // The class's own `then` runs none of an imitation's code. A native one throws for it. One
      // written in JavaScript, as on Hermes, gives a promise with fields that the imitation lacks.
      if ((value as Promise<unknown>).then !== value.constructor.prototype.then) {
        for (const key in value.constructor.prototype.then.call(value, undefined, () => {})) {
          if (!(key in value)) return undefined;
        }
      }
      return true;
    }
  } catch {
    // So it is an imitation.
  }
  return undefined;
}

/** For a value that the user stored: they hold that promise, and could not handle the derived one. */
export function quieten(kept: unknown, value: unknown): void {
  if (!Object.is(kept, value)) (kept as Promise<unknown>).catch(() => {});
}

/** Told of a derived promise's result or error, if its holder is still there. */
export type OnSettled<Holder> = (holder: Holder, derived: object, outcome: unknown) => void;

/**
 * The promise to cache and hand out. It is a derived one, so that these handlers run before any
 * reader's and a rejection that no reader handles is still reported. The holder is held weakly, as
 * a pending promise may outlive it: the handlers must not reach it.
 */
export function derive<Holder extends object>(
  promise: Promise<unknown>,
  holder: Holder,
  onRejected: OnSettled<Holder>,
  onFulfilled: OnSettled<Holder>,
): Promise<unknown> {
  const reference = weakly(holder);
  const tell = (handler: OnSettled<Holder>, outcome: unknown): unknown => {
    const alive = reference.deref();
    if (alive) handler(alive, derived, outcome);
    return outcome;
  };
  const rejected = (error: unknown): never => {
    throw tell(onRejected, error);
  };
  const derived = promise.then((result) => tell(onFulfilled, result), rejected);
  if (onWorkerd()) tellFromReaders(derived, rejected);
  return derived;
}
