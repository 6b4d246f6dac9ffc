import { aroundOption } from './around.ts';
import { codecOption } from './codec.ts';
import { computedOption } from './computed.ts';
import { depsOption } from './deps.ts';
import { disposeOption } from './dispose.ts';
import { keyOption } from './key.ts';
import { maxOption } from './max.ts';
import { nameOption } from './name.ts';
import { onDeleteOption } from './on-delete.ts';
import { onRefreshErrorOption } from './on-refresh-error.ts';
import { onSetOption } from './on-set.ts';
import { onStoreErrorOption } from './on-store-error.ts';
import { sharedOption } from './shared.ts';
import { staleOption } from './stale.ts';
import { storageOption } from './storage.ts';
import { storeOption } from './store.ts';
import { ttlOption } from './ttl.ts';
import { needsGetter, type Option } from './option.ts';

/** For options that the compiler has not seen. Each is an export of `cachedprop/runtime` too. */
export const allOptions = [
  nameOption,
  ttlOption,
  staleOption,
  onRefreshErrorOption,
  depsOption,
  aroundOption,
  disposeOption,
  sharedOption,
  maxOption,
  keyOption,
  storeOption,
  onStoreErrorOption,
  codecOption,
  storageOption,
  onSetOption,
  onDeleteOption,
  computedOption,
] as readonly Option[];

/** For `memoize`, whose bundle should not carry the options that it refuses. */
export function functionOptions(): readonly Option[] {
  const refused = (['shared', 'storage', 'onSet', 'onDelete', 'computed'] as const).map(
    (name): Option => ({
      name,
      expected: '',
      accepts: () => true,
      apply: (member) => needsGetter(member, name),
    }),
  );
  return [
    nameOption,
    ttlOption,
    staleOption,
    onRefreshErrorOption,
    depsOption,
    aroundOption,
    disposeOption,
    maxOption,
    keyOption,
    storeOption,
    onStoreErrorOption,
    codecOption,
    ...refused,
  ] as readonly Option[];
}
