import * as uncompiled from './api/tracked.ts';
import * as tags from './api/invalidate-tags.ts';
import { servingOldCopies } from './compat/peers/tracker.ts';
import type { Tracked } from './decorator-types.ts';

export { cached, eager } from './api/decorators.ts';
export { defineCached } from './api/define-cached.ts';
export {
  cacheOf,
  cachedMembers,
  configure,
  invalidate,
  isCached,
  peek,
  prime,
  unset,
  warm,
} from './api/functions.ts';
export { invalidateShared } from './api/invalidate-shared.ts';
export { memoize } from './api/memoize.ts';
export { shallowEqual } from './api/shallow-equal.ts';
export { snapshot } from './api/snapshot.ts';
export { opaque } from './api/opaque.ts';
export { unwrap } from './api/unwrap.ts';
export { watch } from './api/watch.ts';
export { untracked } from './graph/untracked.ts';
export { byValue } from './by-value/by-value.ts';
export type {
  CachedOptions,
  Codec,
  Computation,
  MemoizeOptions,
  MethodCache,
  Store,
} from './types.ts';

/**
 * On a field: every cached member that reads it is recomputed after it changes. With `deep`, which
 * a plain field has by default and an `accessor` has not, that includes changes inside its arrays,
 * plain objects, maps and sets. An assignment that `equals` accepts is no change, and leaves the
 * previous value. On a cached getter: its readers are recomputed after it is invalidated, primed or
 * assigned.
 *
 * @example
 * class Cart {
 *   \@tracked items: Item[] = [];
 * }
 */
export const tracked: Tracked = /* @__PURE__ */ servingOldCopies(uncompiled.tracked);

/**
 * Outdates every cached value that has one of the tags, and those that read it. In memory that is
 * done before it returns. The promise waits for the stores of the tagged members that this process
 * has defined, and rejects if one of them fails.
 */
export const invalidateTags: (...tags: string[]) => Promise<void> =
  /* @__PURE__ */ servingOldCopies(tags.invalidateTags);
