import { refuse } from '../language/errors.ts';
import { nameOf } from '../program/member.ts';
import type { Declared } from '../cache/declared.ts';
import { abortableOption } from '../policies/abortable.ts';
import { aroundOption } from '../policies/around.ts';
import { codecOption } from '../policies/codec.ts';
import { computedOption } from '../backends/computed.ts';
import { depsOption } from '../policies/deps.ts';
import { disposeOption } from '../policies/dispose.ts';
import { equalsOption } from '../policies/equals.ts';
import { errorTtlOption } from '../policies/error-ttl.ts';
import { keyOption } from '../policies/key.ts';
import { maxOption } from '../policies/max.ts';
import { maxSizeOption, sizeOfOption } from '../policies/max-size.ts';
import { nameOption } from '../policies/name.ts';
import { onDeleteOption } from '../policies/on-delete.ts';
import { onRefreshErrorOption } from '../policies/on-refresh-error.ts';
import { onSetOption } from '../classes/on-set.ts';
import { onStoreErrorOption } from '../policies/on-store-error.ts';
import { sharedOption } from '../policies/shared.ts';
import { staleOption } from '../policies/stale.ts';
import { storageOption } from '../backends/storage.ts';
import { storeOption } from '../backends/store/option.ts';
import { storedTagsOption } from '../policies/stored-tags.ts';
import { ttlOption } from '../policies/ttl.ts';
import { needs, type Option } from '../planning/option.ts';

function checked(member: Declared, given: unknown, options: Option[]): Option[] {
  const fail = (problem: string): never => refuse(nameOf(member), problem);
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    fail('options must be an object. If this is a preset, call it.');
  }
  const names: string[] = options.map(({ name }) => name);
  for (const name in given as object) {
    if (!names.includes(name)) {
      fail(`unknown option "${name}". The options are ${names.join(', ')}.`);
    }
  }
  return options;
}

/** Those that a plain function takes too, but for `name`. */
const forFunctions = (): Option[] =>
  [
    storedTagsOption,
    ttlOption,
    staleOption,
    onRefreshErrorOption,
    depsOption,
    aroundOption,
    disposeOption,
    maxSizeOption,
    sizeOfOption,
    maxOption,
    abortableOption,
    keyOption,
    storeOption,
    onStoreErrorOption,
    codecOption,
    errorTtlOption,
    equalsOption,
  ] as Option[];

/** For options that the compiler has not seen. Each is an export of `cachedprop/runtime` too. */
export function allOptions(member: Declared, given: unknown): Option[] {
  const forGetters = [storageOption, onSetOption, onDeleteOption, computedOption];
  const options = [nameOption, sharedOption, ...forFunctions(), ...forGetters];
  return checked(member, given, options as Option[]);
}

const ONE_CACHE = 'a class member: a function has one cache already';

/** For `memoize`, whose bundle should not carry the options that it refuses. */
export function functionOptions(member: Declared, given: unknown): Option[] {
  const refused = (['shared', 'storage', 'onSet', 'onDelete', 'computed'] as const).map(
    (name): Option => ({
      name,
      expected: '',
      accepts: () => true,
      plan: () => needs(member, name, false, name === 'shared' ? ONE_CACHE : 'a getter'),
    }),
  );
  return checked(member, given, [nameOption as Option, ...forFunctions(), ...refused]);
}
