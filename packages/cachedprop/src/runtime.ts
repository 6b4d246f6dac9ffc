/**
 * What compiled code calls. It is not for use by hand, but code compiled by one release must run
 * against every later one: a signature here may gain trailing parameters and nothing else.
 */
export { keep, keepSetter } from './api/decorate.ts';
export { ABSENT as absent } from './base/field.ts';
export { toKey } from './base/member.ts';
export { construction, defineMember, nameFor, rename, setUp } from './compiled/classes.ts';
export { cleared, hasOnly } from './compiled/clear.ts';
export { keptField, trackedField, trackedValue } from './compiled/fields.ts';
export { asEager, asPrivate, asStatic, bareMethod } from './compiled/members.ts';
export { asSettable } from './compiled/setters.ts';
export { asTracked, declarer, labelOf } from './compiled/tracked.ts';
export { optionsGetter, optionsMethod } from './compiled/with-options.ts';
export { change } from './graph/change.ts';
export { observe, tracking } from './graph/node.ts';
export { ready } from './members/eager.ts';
export { Getter } from './members/getter.ts';
export { afterSet } from './members/setter.ts';
export { refuseReceiver } from './tracking/receivers.ts';
export { declareTracked } from './tracking/tracker.ts';

export { allOptions } from './options/all.ts';
export { aroundOption } from './options/around.ts';
export { codecOption } from './options/codec.ts';
export { computedOption } from './options/computed.ts';
export { depsOption } from './options/deps.ts';
export { disposeOption } from './options/dispose.ts';
export { keyOption } from './options/key.ts';
export { maxOption } from './options/max.ts';
export { nameOption } from './options/name.ts';
export { onDeleteOption } from './options/on-delete.ts';
export { onRefreshErrorOption } from './options/on-refresh-error.ts';
export { onSetOption } from './options/on-set.ts';
export { onStoreErrorOption } from './options/on-store-error.ts';
export { sharedOption } from './options/shared.ts';
export { staleOption } from './options/stale.ts';
export { storageOption } from './options/storage.ts';
export { storeOption } from './options/store.ts';
export { ttlOption } from './options/ttl.ts';

// Only the output of earlier releases calls these.
export { BUSY as busy } from './members/entry.ts';
export { Getter as BareGetter } from './members/getter.ts';
export { getter, method, withOptions, withSetter } from './released/output/0.1.ts';
export { alone, defineCache, followedGetter, read } from './released/output/0.2.ts';
export { declareTracked as startTracking } from './tracking/tracker.ts';
