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
export { invalidateTags } from './api/invalidate-tags.ts';
export { tracked } from './api/tracked.ts';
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
