import type { Store } from 'cachedprop';
import { waitUntil } from 'cloudflare:workers';

function finish<T>(work: T): T {
  waitUntil(Promise.allSettled([work]));
  return work;
}

/** Options that keep the request alive until the body and the store are done. */
export const lasting = (store?: Store & { on?: Function }) => ({
  around: <T>(compute: () => T) => finish(compute()),
  store: store && {
    on: store.on?.bind(store), // Keyv reports its failures as events.
    get: (key: string) => finish(store.get(key)),
    set: (key: string, value: string, ttl?: number) => finish(store.set(key, value, ttl)),
    delete: (key: string) => finish(store.delete(key)),
  },
});
