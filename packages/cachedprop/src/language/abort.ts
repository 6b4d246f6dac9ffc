import { tagOf } from './values.ts';

export interface AbortSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** By its tag, which the signals of other realms and of polyfills have too. */
export const isAbortSignal = (value: unknown): value is AbortSignal =>
  tagOf(value) === 'AbortSignal';

/** React Native's signals have no reason. */
export const reasonOf = ({ reason }: AbortSignal): unknown =>
  reason !== undefined ? reason : Object.assign(new Error('Aborted'), { name: 'AbortError' });

type Listener = (signal: AbortSignal) => void;

/** A signal gets one listener for any number of calls, since Node 20 warns at the eleventh. */
const relays: WeakMap<AbortSignal, [relay: () => void, Set<Listener>]> =
  /* @__PURE__ */ new WeakMap();

function listen(signal: AbortSignal, listener: Listener): () => void {
  if (!relays.has(signal)) {
    const all = new Set<Listener>();
    relays.set(signal, [() => all.forEach((each) => each(signal)), all]);
  }
  const [relay, listeners] = relays.get(signal)!;
  if (!listeners.size) signal.addEventListener('abort', relay);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener('abort', relay);
  };
}

/** Tells of the first of these signals to abort, at once if one has. It gives what stops that. */
export function onAbort(signals: AbortSignal[], listener: Listener): () => void {
  const stop = (): void => stops.forEach((each) => each());
  const once: Listener = (signal) => {
    stop();
    listener(signal);
  };
  const stops = signals.map((signal) => listen(signal, once));
  const early = signals.find(({ aborted }) => aborted);
  if (early) once(early);
  return stop;
}

/** Settles as `work` does, unless a signal aborts first. */
export function orAbort(work: unknown, signals: AbortSignal[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signals, (signal) => reject(reasonOf(signal)));
    Promise.resolve(work).finally(stop).then(resolve, reject);
  });
}
