// Where a call has its abort signals: as arguments, or as `signal` in a last, plain object.
import { isAbortSignal, type AbortSignal } from '../language/abort.ts';
import { kindOf } from '../language/kinds.ts';
import type { Args } from './hooks.ts';

type Options = { signal?: unknown };

/** The place of the last argument that is not `undefined`, or -1. */
function lastGiven(args: Args): number {
  let at = args.length - 1;
  while (at >= 0 && args[at] === undefined) at--;
  return at;
}

/** The place of the object that has `signal`, even an empty one, or -1. */
function optionsAt(args: Args): number {
  const at = lastGiven(args);
  const last = args[at];
  if (typeof last !== 'object' || !last || !Object.hasOwn(last, 'signal')) return -1;
  const { signal } = last as Options;
  return kindOf(last) === 'Object' && (signal == null || isAbortSignal(signal)) ? at : -1;
}

export function signalsIn(args: Args): AbortSignal[] {
  const at = optionsAt(args);
  return (at < 0 ? args : [...args, (args[at] as Options).signal]).filter(isAbortSignal);
}

/** The arguments, with `signal` in the place of each of their own. */
export function withSignal(args: Args, signal: AbortSignal): Args {
  const at = optionsAt(args);
  return args.map((arg, index) => {
    if (index === at && (arg as Options).signal) return { ...(arg as Options), signal };
    return isAbortSignal(arg) ? signal : arg;
  });
}

/**
 * The arguments as a key is made from them. A signal becomes `undefined`, so that the others keep
 * their places, and `undefined` at the end is left off.
 *
 * @param key The option. It gets the object's other properties, where a table takes its identity.
 */
export function withoutSignals(args: Args, key?: Function): Args {
  const rest = args.map((arg) => (isAbortSignal(arg) ? undefined : arg));
  const at = optionsAt(args);
  if (at >= 0) {
    const { signal: _signal, ...others } = args[at] as Options;
    // A `key` that declares the parameter may well destructure it.
    if (!Reflect.ownKeys(others).length && at >= (key?.length ?? 0)) rest[at] = undefined;
    else if (key) rest[at] = others;
  }
  return rest.slice(0, lastGiven(rest) + 1);
}
