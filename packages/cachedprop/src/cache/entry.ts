import type { Entry } from './table.ts';

// An entry holds `undefined` while it is empty, and a symbol in every state but a plain hit. So
// compiled code can tell a hit without loading anything. Users' symbols take the long way.

/** Its computation is running. */
export const BUSY: symbol = /* @__PURE__ */ Symbol('computing');
/** The cached value is `undefined`. */
export const UNDEFINED: symbol = /* @__PURE__ */ Symbol('undefined');
/** The value is in the entry's node, which must be found fresh first. */
export const FOLLOWED: symbol = /* @__PURE__ */ Symbol('in node');

export function isFull(entry: Entry | undefined): entry is Entry {
  const value = entry?.value;
  return value !== undefined && value !== BUSY;
}

export function valueOf({ value, node }: Entry): unknown {
  return value === FOLLOWED ? node!.value : value === UNDEFINED ? undefined : value;
}
