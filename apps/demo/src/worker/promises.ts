// A browser tells a promise's state only to a callback. So a line with a promise in it is shown at
// once with a gap for the state, and again when the callback has had its turn.
import { inspect } from 'node-inspect-extracted';
import { mapTexts, type Content } from './messages.ts';

/** Stands in the text for a promise's state, by its number. The brackets are private-use characters. */
const GAP = /\ue000(\d+)\ue001/g;

/** The states of the promises in the text that is being written. Set only during that time. */
let states: Promise<string>[] | undefined;

/** The promises that the script has given a callback, or whose rejection has been reported. */
const handled = new WeakSet<object>();

export function noteHandled(promise: object): void {
  handled.add(promise);
}

/** Gives what `write` wrote, and the same with its gaps filled, if it has any. */
function writeWithGaps<T extends Content>(write: () => T): [now: T, filled?: Promise<Content>] {
  const outer = states;
  const own: Promise<string>[] = (states = []);
  let content: T;
  try {
    content = write();
  } finally {
    states = outer;
  }
  if (!own.length) return [content];
  const fill = (texts: string[]): Content =>
    mapTexts(content, (text) => text.replace(GAP, (gap, index) => texts[index] ?? gap));
  return [content, Promise.all(own).then(fill)];
}

/** The browser takes our callback for a handler, so it no longer reports the rejection itself. */
function reportUnlessHandled(promise: object, reason: unknown): void {
  setTimeout(() => {
    if (handled.has(promise)) return;
    handled.add(promise);
    void Promise.reject(reason);
  });
}

/** The state that the promise has now, as Node writes it. */
function stateOf(promise: Promise<unknown>, depth: number): Promise<string> {
  const settled = new Promise<[prefix: string, value: unknown] | undefined>((resolve) => {
    promise.then(
      (value) => resolve(['', value]),
      (reason) => {
        resolve(['<rejected> ', reason]);
        reportUnlessHandled(promise, reason);
      },
    );
    // A settled promise has queued its callback ahead of this one.
    queueMicrotask(() => resolve(undefined));
  });
  return settled.then(async (result) => {
    if (!result) return '<pending>';
    const [now, filled] = writeWithGaps(() => result[0] + inspect(result[1], { depth }));
    return String((await filled) ?? now);
  });
}

/** Calls `show` with what `write` gives, and once more if it has promises. Gives the first. */
export function writeWithPromises(write: () => Content, show: (content: Content) => void): Content {
  const [now, filled] = writeWithGaps(write);
  show(mapTexts(now, (text) => text.replace(GAP, '…')));
  void filled?.then(show);
  return now;
}

Object.defineProperties(Promise.prototype, {
  [inspect.custom]: {
    value(this: Promise<unknown>, depth: number): string {
      if (depth < 0 || !states) return '[Promise]';
      return `Promise { \ue000${states.push(stateOf(this, depth - 1)) - 1}\ue001 }`;
    },
  },
  // `then` and `await` both read this, and nothing else shows that a promise is awaited.
  constructor: {
    get(this: object): PromiseConstructor {
      if (!states) handled.add(this);
      return Promise;
    },
  },
});
