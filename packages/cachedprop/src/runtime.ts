/**
 * What compiled code calls. It is not for use by hand, but code compiled by one release must run
 * against every later one: a signature here may gain trailing parameters and nothing else.
 */
export { keep, keepSetter } from './api/decorate.ts';
export { memoizeBare, memoizeWith } from './api/memoize.ts';
export { ABSENT as absent } from './program/field.ts';
export { toKey } from './program/member.ts';
export { construction, defineMember, nameFor, rename, setUp } from './compiled/classes.ts';
export { afterDisposers } from './compiled/after-disposers.ts';
export { cleared, hasOnly } from './compiled/clear.ts';
export { keptField, trackedConstruction, trackedField, trackedValue } from './compiled/fields.ts';
export { asEager, asPrivate, asStatic, bareMethod } from './compiled/members.ts';
export { asSettable } from './compiled/setters.ts';
export { asTracked, declarer, labelOf } from './compiled/tracked.ts';
export { getterWith, optionsMethod } from './compiled/with-options.ts';
export { change } from './graph/change.ts';
export { observe, tracking } from './graph/node.ts';
export { ready } from './classes/eager.ts';
export { Getter } from './cache/getter.ts';
export { afterSet } from './classes/setter.ts';
export { observeField } from './state/fields/birth.ts';
export { born } from './state/fields/construction.ts';
export { initially } from './state/fields/early-reads.ts';
export { withEquals } from './state/fields/equals.ts';
export { refuseReceiver } from './state/receivers.ts';
export { declareTracked } from './compat/peers/tracker.ts';

export { allOptions } from './api/all-options.ts';
export { abortableOption } from './policies/abortable.ts';
export { aroundOption } from './policies/around.ts';
export { codecOption } from './policies/codec.ts';
export { computedOption } from './backends/computed.ts';
export { depsOption } from './policies/deps.ts';
export { disposeOption } from './policies/dispose.ts';
export { equalsOption } from './policies/equals.ts';
export { errorTtlOption } from './policies/error-ttl.ts';
export { keyOption } from './policies/key.ts';
export { maxOption } from './policies/max.ts';
export { maxSizeOption, sizeOfOption } from './policies/max-size.ts';
export { nameOption } from './policies/name.ts';
export { onDeleteOption } from './policies/on-delete.ts';
export { onRefreshErrorOption } from './policies/on-refresh-error.ts';
export { onSetOption } from './classes/on-set.ts';
export { onStoreErrorOption } from './policies/on-store-error.ts';
export { sharedOption } from './policies/shared.ts';
export { staleOption } from './policies/stale.ts';
export { storageOption } from './backends/storage.ts';
export { storeOption } from './backends/store/option.ts';
export { storedTagsOption } from './policies/stored-tags.ts';
export { tagsOption } from './policies/tags.ts';
export { ttlOption } from './policies/ttl.ts';

// Only the output of earlier releases calls these.
export { BUSY as busy } from './cache/cell.ts';
export { Getter as BareGetter } from './cache/getter.ts';
export { getter, method, withOptions, withSetter } from './compat/output/0.1.ts';
export { alone, defineCache, followedGetter, read } from './compat/output/0.2.ts';
export { optionsGetter } from './compat/output/0.3.ts';
export { declareTracked as startTracking } from './compat/peers/tracker.ts';
