import { refuse } from '../language/errors.ts';
import { readContents } from '../state/collections/contents.ts';
import { checkReaderOptions, isNewResult, type Equals } from '../state/results.ts';
import { OUTDATED } from '../graph/node.ts';
import { record, untracked } from '../graph/untracked.ts';
import { Watcher, reportUncaught } from '../graph/watcher.ts';

/**
 * Runs `read` now. After a change to the tracked state that it read, runs it again in a microtask,
 * and calls `onChange` unless the result is an equal primitive, or `equals` says so. The contents
 * of any followed collection in the result are followed too. It returns a function that stops it.
 *
 * @example
 * const stop = watch(() => cart.total, (total) => console.log(total));
 */
export function watch<T>(
  read: () => T,
  onChange: (value: T, previous: T) => void,
  options: { equals?: Equals<T> | undefined } = {},
): () => void {
  if (typeof read !== 'function' || typeof onChange !== 'function') {
    refuse('watch', 'it takes two functions: `watch(() => cart.total, (total) => { … })`.');
  }
  checkReaderOptions('watch', options, { equals: 'function' });
  const { equals } = options;
  let latest: T;
  /** False while every run of `read` has thrown. */
  let hasResult = false;
  let started = false;
  let isRetry = false;
  const watcher = new Watcher((node) => {
    const next = record(node, () => {
      const value = read();
      readContents(value);
      return value;
    });
    // A base constructor may have started it before there was any tracked field to read. So a first
    // run that read none gets a second, which counts only if it does.
    if (isRetry && !node.count) return;
    isRetry = !started && !node.count;
    if (isRetry) node.checked = OUTDATED;
    const previous = latest;
    const changed = isNewResult(next, previous, hasResult ? equals : undefined);
    hasResult = true;
    if (changed) latest = next;
    if (changed && started && !watcher.isStopped) onChange(next, previous);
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
