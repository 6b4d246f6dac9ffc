import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { refuse } from '../language/errors.ts';
import { createStore } from './store.ts';

/**
 * Gives what `read` returns, and renders the component again when that changes. A followed
 * collection comes back as a copy, which is new after each change.
 *
 * @example
 * const total = useTracked(() => cart.total);
 */
export function useTracked<T>(read: () => T): T {
  if (typeof read !== 'function') {
    refuse('useTracked', 'it takes a function: `useTracked(() => cart.total)`.');
  }
  // Each `read` has its own store, so a render that never commits leaves the one on screen alone.
  const { subscribe, getSnapshot, resume } = useMemo(() => createStore(read), [read]);
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
  useEffect(resume, [resume, snapshot]);
  return snapshot.value;
}
