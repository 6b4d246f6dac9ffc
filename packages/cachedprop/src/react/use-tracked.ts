import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { refuse } from '../language/errors.ts';
import { checkReaderOptions, type Equals } from '../state/results.ts';
import { createStore, type Store } from './store.ts';

interface Options<T> {
  /** Says that a new result is no change. The previous one then stays, and nothing renders. */
  equals?: Equals<T> | undefined;
  /** With `false`, only the collection that `read` returns is copied: its items are the model's own. */
  deep?: boolean | undefined;
}

/**
 * Gives what `read` returns, and renders the component again when that changes. A followed
 * collection comes back as a copy, which is new after each change.
 *
 * @example
 * const total = useTracked(() => cart.total);
 * const items = useTracked(() => cart.items, { deep: false });
 */
export function useTracked<T>(read: () => T, options: Options<T> = {}): T {
  if (typeof read !== 'function') {
    refuse('useTracked', 'it takes a function: `useTracked(() => cart.total)`.');
  }
  checkReaderOptions('useTracked', options, { equals: 'function', deep: 'boolean' });
  const { equals, deep = true } = options;
  const onScreen = useRef<Store<T>>(undefined);
  // Each `read` has its own store, so a render that never commits leaves the one on screen alone.
  const store = useMemo(
    () => createStore(read, equals, deep, onScreen.current?.handOver()),
    [read, equals, deep],
  );
  store.expire();
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot);
  useEffect(() => {
    onScreen.current = store;
    store.resume();
  }, [store, snapshot]);
  return snapshot.value;
}
