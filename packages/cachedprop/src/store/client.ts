import type { Store } from '../types.ts';

/** The longest wait for one store operation, in milliseconds. */
const LIMIT = 1000;

export class StoreTimeout extends Error {}

interface Operation {
  failure?: unknown;
}

const running: WeakMap<Store, Set<Operation>> = /* @__PURE__ */ new WeakMap();

/**
 * Keyv reports a failure as an `error` event and answers as if the key were missing. Keyv 6 throws
 * that event when nobody listens, even between operations, so the listener stays.
 */
export function operationsOn(store: Store): Set<Operation> {
  let operations = running.get(store);
  if (!operations) {
    const current = (operations = new Set<Operation>());
    running.set(store, current);
    (store as { on?(event: string, listener: (error: unknown) => void): void }).on?.(
      'error',
      (error) => {
        for (const operation of current) operation.failure = error;
      },
    );
  }
  return operations;
}

/** Runs one operation, and rejects if it fails in any of the ways that stores fail, or is late. */
export async function ask(name: string, store: Store, act: () => unknown): Promise<unknown> {
  const operations = operationsOn(store);
  const operation: Operation = {};
  operations.add(operation);
  let timer: unknown;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => {
      const message = `cachedprop: ${name}: the store did not answer in ${LIMIT} ms.`;
      reject(new StoreTimeout(message, { cause: operation.failure }));
    }, LIMIT);
  });
  try {
    const answer = await Promise.race([act(), late]);
    if (!answer && operation.failure) throw operation.failure;
    return answer;
  } finally {
    clearTimeout(timer);
    operations.delete(operation);
  }
}
