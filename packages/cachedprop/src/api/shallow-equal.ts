import { kindOf } from '../language/kinds.ts';
import { isObject } from '../language/objects.ts';

type Properties = Record<PropertyKey, unknown>;

function sameItems(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  const [ours, theirs] = [Array.from(a), Array.from(b)];
  return ours.length === theirs.length && ours.every((item, at) => Object.is(item, theirs[at]));
}

function sameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  return sameItems(a.keys(), b.keys()) && sameItems(a.values(), b.values());
}

function sameProperties(a: Properties, b: Properties): boolean {
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  );
}

/**
 * Compares the items of two arrays, `Map`s or `Set`s, in order, or the own properties of two plain
 * objects, by `Object.is`. Any other value is equal only to itself.
 *
 * @example
 * useTracked(() => cart.items.map((item) => item.name), { equals: shallowEqual });
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === 'Array' || kind === 'Set') return sameItems(a as unknown[], b as unknown[]);
  if (kind === 'Map') return sameEntries(a as Map<unknown, unknown>, b as Map<unknown, unknown>);
  return kind === 'Object' && sameProperties(a as Properties, b as Properties);
}
