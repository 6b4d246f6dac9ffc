// `Object.keys` asks a Proxy for each property's descriptor, only to see whether it is enumerable.
// `Object.getOwnPropertyDescriptors` makes the very same calls, and hands the values to its caller.
// Only the stack tells them apart. Where it does not, the reader follows the values too: that may
// cost a needless run, and is never stale.
import { tracking } from '../../graph/node.ts';

/** The frame of the built-in function, as V8, JavaScriptCore and Hermes print it. */
const FRAME = /\.keys \(<anonymous>\)$|^keys@\[native code\]$|at keys \(native\)$/;

/**
 * Only the top three frames count: `noteListing`, the trap and its caller. An `Object.keys` further
 * up is listing another Proxy, whose own trap may want the values.
 */
const isCalledByKeys = (stack: unknown): boolean =>
  typeof stack === 'string' &&
  stack
    .replace(/^Error.*\n/, '')
    .split('\n', 3)
    .some((frame) => FRAME.test(frame));

/** A stack trace takes microseconds, so a computation gets only this many. */
const MOST_TRACES = 16;

let run = 0;
let traces = 0;

/** The object that `Object.keys` is listing, and how many descriptors it has yet to ask for. */
let listed: object | undefined;
let left = 0;

/** Called by a computation's `ownKeys` trap, with its result. */
export function noteListing(raw: object, keys: (string | symbol)[]): void {
  traces = run === tracking.current!.run ? traces + 1 : 1;
  run = tracking.current!.run;
  const isObjectKeys = traces <= MOST_TRACES && isCalledByKeys(new Error().stack);
  left = isObjectKeys ? keys.filter((key) => typeof key === 'string').length : 0;
  listed = left ? raw : undefined;
}

/** Called once for each descriptor that a computation asks for: whether `Object.keys` is asking. */
export function isListing(raw: object): boolean {
  if (raw !== listed || run !== tracking.current?.run) return false;
  if (--left === 0) listed = undefined;
  return true;
}
