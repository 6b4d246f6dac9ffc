// Walks a value with a list in place of recursion, so that depth and cycles are no trouble.
import type { Key } from '../../program/member.ts';
import { isObject } from '../../language/objects.ts';
import { collectionKindOf, collections, type Kind } from './collection.ts';
import { LEVELS, refuseEndless, type Step } from './endless.ts';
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
  // Depth first, so that a path with no end is soon deep, however it branches.
  const path: Step[] = [];
  let checkAt = LEVELS;
  const meet = (value: unknown): void => {
    const contents = isObject(value) && !found.has(value) && open(value);
    if (!contents) return;
    found.set(value, contents);
    if (path.push({ value, contents, at: -1 }) < checkAt) return;
    refuseEndless(path, (object) => open(object)?.parts);
    checkAt += LEVELS;
  };
  meet(root);
  while (path.length) {
    const step = path[path.length - 1]!;
    const { parts } = step.contents;
    if (++step.at < parts.length) meet(parts[step.at]);
    else path.pop();
  }
  return found;
}

/** Makes the running computation follow each followed collection in a value, at any depth. */
export function readContents(value: unknown): void {
  if (isObject(value)) explore(value, contentsOf);
}
