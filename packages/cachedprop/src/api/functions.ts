import {
  checkUnlocked,
  dropAll,
  listingOf,
  namedIn,
  withBorrowed,
  type Listing,
} from '../classes/declarations.ts';
import { refuse } from '../language/errors.ts';
import { METHOD, STATIC, toKey, type Member } from '../program/member.ts';
import { propertiesOf, readProperty } from '../classes/properties.ts';
import { memoizedBehind } from '../program/registry.ts';
import { state } from '../program/state.ts';
import { isPromise } from '../language/promises.ts';
import type {
  AnyFunction,
  CacheFor,
  CachedMember,
  MemberCache,
  MemberName,
  MemberValue,
  PrimedValue,
} from '../types.ts';
import { checkTarget, declarationsOf, getterOf } from './lookup.ts';
import { viewOf } from './view.ts';

/** As `declarationsOf`, with no walk where the name is known. */
function listed(listing: Listing, target: object, name: unknown): Member[] {
  const key = typeof name === 'string' ? name : toKey(name);
  const members = namedIn(listing, key);
  return members.length
    ? withBorrowed(members, target, key)
    : declarationsOf('invalidate', target, name);
}

/**
 * Drops the named caches, overridden declarations included. With no names it drops all that the
 * target holds itself, which leaves out `shared` and `store` members.
 */
export function invalidate<T extends object>(target: T, ...names: MemberName<T>[]): void {
  const listing = listingOf(checkTarget('invalidate', target));
  const members = !names.length
    ? withBorrowed(listing.all, target)
    : names.length === 1
      ? listed(listing, target, names[0])
      : names.flatMap((name) => listed(listing, target, name));
  checkUnlocked(listing, target, members);
  dropAll(members, target, names.length ? 'name' : 'all');
  if (!names.length && typeof target === 'function') memoizedBehind(target)?.drop(target, 'name');
}

/** Whether a getter has a fresh cached value. It never computes. */
export function isCached<T extends object>(target: T, name: MemberName<T>): boolean {
  return !!getterOf('isCached', target, name).peek(target);
}

/** A getter's cached value, or `undefined` if it has none. It never computes. */
export function peek<T extends object, K extends MemberName<T>>(
  target: T,
  name: K,
): MemberValue<T, K> | undefined {
  return getterOf('peek', target, name).peek(target)?.value as MemberValue<T, K> | undefined;
}

/** Stores a getter's value without running its getter or setter. */
export function prime<T extends object, K extends MemberName<T>>(
  target: T,
  name: K,
  value: PrimedValue<T, K>,
): void {
  const member = getterOf('prime', target, name);
  checkUnlocked(listingOf(target), target, [member]);
  member.put(target, value);
}

/** Runs a getter's `onDelete`, then invalidates it. If `onDelete` throws, the cache stays. */
export function unset<T extends object>(target: T, name: MemberName<T>): void {
  const members = declarationsOf('unset', target, name);
  const { onDelete } = members[members.length - 1]!;
  onDelete?.(target);
  checkUnlocked(listingOf(target), target, members);
  dropAll(members, target, 'name');
}

/** Computes getters now, all of them by default. The promise waits for the async ones. */
export function warm<T extends object>(target: T, ...names: MemberName<T>[]): Promise<void> {
  const getters = names.length
    ? names.map((name) => getterOf('warm', target, name))
    : propertiesOf(checkTarget('warm', target))
        .map(({ member }) => member)
        .filter(({ flags }) => !(flags & METHOD));
  const reads = getters.map(async (member) => {
    const value = readProperty(target, member);
    // Awaiting any other thenable would run it.
    if (isPromise(value)) await value;
  });
  return Promise.all(reads).then(() => {});
}

/** The cache of a memoized function. */
export function cacheOf<F extends AnyFunction>(fn: F): CacheFor<F>;
/** The cache of a method, or of a getter that has a `store`. */
export function cacheOf<T extends object, K extends MemberName<T>>(
  target: T,
  name: K,
): MemberCache<T, K>;
export function cacheOf(target: unknown, name?: unknown): unknown {
  if (name === undefined) {
    return (
      memoizedBehind(target)?.view!(target) ??
      refuse(
        'cacheOf',
        'this function is not from memoize. For a method, use cacheOf(target, name).',
      )
    );
  }
  return viewOf(target as object, declarationsOf('cacheOf', target, name));
}

/**
 * The cached members, base class first. An object gives the members that apply to it; a class gives
 * its instance members, then its static ones.
 */
export function cachedMembers(classOrObject: object): CachedMember[] {
  checkTarget('cachedMembers', classOrObject);
  const prototype = typeof classOrObject === 'function' && classOrObject.prototype;
  return [...(prototype ? propertiesOf(prototype) : []), ...propertiesOf(classOrObject)].map(
    ({ member: { key, flags }, eager }) => ({
      name: key,
      kind: flags & METHOD ? 'method' : 'getter',
      static: !!(flags & STATIC),
      eager,
    }),
  );
}

/** While `enabled` is false nothing new is stored anywhere, so every miss computes. */
export function configure(settings: { enabled?: boolean | undefined }): void {
  const { enabled = state.enabled, ...others } = Object(settings);
  if (typeof settings !== 'object' || typeof enabled !== 'boolean' || Object.keys(others).length) {
    refuse('configure', 'it takes { enabled: true } or { enabled: false }.');
  }
  state.enabled = enabled;
}
