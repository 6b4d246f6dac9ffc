import { BUSY, unbox } from '../base/held.ts';
import type { Entry } from './table.ts';

/** The value is in the entry's node, and a hit must ask the tracker. */
export const FOLLOWED: symbol = /* @__PURE__ */ Symbol();

export function isFull(entry: Entry | undefined): entry is Entry {
  return entry?.value !== undefined && entry.value !== BUSY;
}

export function valueOf(entry: Entry): unknown {
  return entry.value === FOLLOWED ? entry.node!.value : unbox(entry.value);
}
