// Next.js replaces `Date.now` and `Math.random` with functions that fail a prerender, in case the
// result goes into the page. Ours never does, so there we call those of a fresh realm. Next.js
// suggests `performance.now()`, but that stops while a machine sleeps, and nothing would expire.

type Realm = Pick<typeof globalThis, 'Date' | 'Math'>;

interface Host extends Realm {
  AsyncLocalStorage?: unknown;
  process: { getBuiltinModule(name: 'vm'): { runInNewContext(code: string): Realm } };
}

/** The `Date.now` that was last found to be the engine's own, or a fake clock. */
let callable: unknown;
let fresh: Realm | undefined;

function realm(): Realm {
  const host = globalThis as unknown as Host;
  // Next.js binds its replacement, and makes `AsyncLocalStorage` a global.
  if (Date.now.name === 'bound now' && host.AsyncLocalStorage) {
    try {
      return (fresh ??= host.process.getBuiltinModule('vm').runInNewContext('({Date,Math})'));
    } catch {
      // An edge runtime has no `vm`, and prerenders nothing.
    }
  }
  callable = Date.now;
  return host;
}

/** `Date.now()`, looked up at each call so that fake clocks work. */
export const now = (): number => (Date.now === callable ? Date.now() : realm().Date.now());

export const randomText = (): string => realm().Math.random().toString(36).slice(2);
