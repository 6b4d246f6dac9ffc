import { refuse } from '../language/errors.ts';
import { nameOf } from '../program/member.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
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
import { tagsOption } from './tags.ts';
import { ttlOption } from './ttl.ts';
import { needsGetter, type Option } from './option.ts';

function checked(member: PolicyMember, given: unknown, options: Option[]): Option[] {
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
    tagsOption,
  ] as Option[];

/** For options that the compiler has not seen. Each is an export of `cachedprop/runtime` too. */
export function allOptions(member: PolicyMember, given: unknown): Option[] {
  const forGetters = [storageOption, onSetOption, onDeleteOption, computedOption];
  const options = [nameOption, sharedOption, ...forFunctions(), ...forGetters];
  return checked(member, given, options as Option[]);
}

/** For `memoize`, whose bundle should not carry the options that it refuses. */
export function functionOptions(member: PolicyMember, given: unknown): Option[] {
  const refused = (['shared', 'storage', 'onSet', 'onDelete', 'computed'] as const).map(
    (name): Option => ({
      name,
      expected: '',
      accepts: () => true,
      apply: () => needsGetter(member, name),
    }),
  );
  return checked(member, given, [nameOption as Option, ...forFunctions(), ...refused]);
}
