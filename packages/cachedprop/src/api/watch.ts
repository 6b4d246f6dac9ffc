import { refuse } from '../language/errors.ts';
import { isChange } from '../language/values.ts';
import { readContents } from '../state/collections/contents.ts';
import { record, untracked } from '../graph/untracked.ts';
import { Watcher, reportUncaught } from '../graph/watcher.ts';

/**
 * Runs `read` now. After a change to the tracked state that it read, runs it again in a microtask,
 * and calls `onChange` unless the result is an equal primitive. If the result is a followed
 * collection, its contents are followed too. It returns a function that stops it.
 *
 * @example
 * const stop = watch(() => cart.total, (total) => console.log(total));
 */
export function watch<T>(read: () => T, onChange: (value: T, previous: T) => void): () => void {
  if (typeof read !== 'function' || typeof onChange !== 'function') {
    refuse('watch', 'it takes two functions: `watch(() => cart.total, (total) => { … })`.');
  }
  let latest: T;
  let started = false;
  const watcher = new Watcher((node) => {
    const previous = latest;
    latest = record(node, () => {
      const value = read();
      readContents(value);
      return value;
    });
    if (started && !watcher.isStopped && isChange(previous, latest)) onChange(latest, previous);
  });
  try {
    untracked(() => watcher.run());
  } catch (error) {
    reportUncaught(error);
  }
  started = true;
  // Not a closure, which would keep `read` alive for as long as the caller holds it.
  return watcher.stop.bind(watcher);
}
