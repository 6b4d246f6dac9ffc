// Walks a value with a list in place of recursion, so that depth and cycles are no trouble.
import type { Key } from '../../program/member.ts';
import { isObject } from '../../language/objects.ts';
import { collectionKindOf, collections, isFollowed, type Kind } from './collection.ts';
import { follow } from './follow.ts';
import type { Keyed } from './keyed.ts';
import { noteRead } from './source.ts';

/** What one object holds. */
export interface Contents {
  kind: Kind;
  /** Each key, and after it its value. */
  parts: unknown[];
}

/** One identity for each collection: the followed one, if it has one. */
export function canonical(value: unknown): unknown {
  return collections.get(value as object)?.followed ?? value;
}

export function enumerableKeysOf(value: object): Key[] {
  return Reflect.ownKeys(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

/** Reads a collection, followed or not, one level deep. */
export function contentsOf(value: object): Contents | undefined {
  const collection = collections.get(value);
  const kind = collection?.kind ?? collectionKindOf(value);
  if (!kind) return undefined;
  if (collection) noteRead(collection);
  const raw = collection?.raw ?? value;
  const inner = collection ? (part: unknown) => follow(part, collection.label) : canonical;
  const parts: unknown[] = [];
  if (kind === 'Map' || kind === 'Set') {
    (raw as Keyed).forEach((item, key) => parts.push(inner(key), inner(item)));
  } else {
    for (const key of enumerableKeysOf(raw)) parts.push(key, inner(Reflect.get(raw, key, value)));
    if (kind === 'Array') parts.push('length', (raw as unknown[]).length);
  }
  return { kind, parts };
}

/** Reads every object that `open` finds contents in, from `root` down. */
export function explore(root: unknown, open: typeof contentsOf): Map<unknown, Contents> {
  const found = new Map<unknown, Contents>();
  const meet = (value: unknown): void => {
    const contents = isObject(value) && !found.has(value) && open(value);
    if (contents) found.set(value, contents);
  };
  meet(root);
  // This also visits the entries that it adds.
  found.forEach(({ parts }) => parts.forEach(meet));
  return found;
}

/** Makes the running computation follow a followed collection at any depth. */
export function readContents(value: unknown): void {
  if (isFollowed(value)) explore(value, contentsOf);
}
