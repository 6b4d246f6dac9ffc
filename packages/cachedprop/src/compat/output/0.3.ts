// Adapters for code that 0.3 compiled.
import { cellIn } from '../../cache/cell.ts';
import { getterWith } from '../../compiled/with-options.ts';
import type { Deferred } from '../../planning/deferred.ts';

/**
 * Such a getter looks in a second field, which now stays empty. It then passes `hit` whatever its
 * own field holds, and calls `call` if that gives `undefined`.
 */
export function optionsGetter(...args: Parameters<typeof getterWith>): Deferred {
  const hit = (_self: unknown, held: unknown): unknown => (cellIn(held) ? undefined : held);
  return Object.defineProperty(getterWith(...args), 'hit', { get: () => hit, set() {} });
}
