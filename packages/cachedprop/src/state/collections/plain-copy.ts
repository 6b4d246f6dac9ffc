// The copies that `useTracked` hands out. A copy is never altered, and is used again for as long as
// it is true, so a new identity means a change.
import { collections, isFollowed } from './collection.ts';
import { canonical, contentsOf, explore, type Contents } from './contents.ts';
import { emptyCopy, fill } from './copy.ts';
import { noteOriginal } from './originals.ts';

interface Copy {
  value: object;
  /** What was put in it. */
  parts: unknown[];
  /** The original's count of changes at that time. */
  changes: number | undefined;
}

/**
 * Calls `update`, which reads these followed collections and brings their copies up to date. A
 * caller who knows that they are up to date may leave it out.
 */
export type Updater = (followed: unknown[], update: () => void) => void;

const always: Updater = (_, update) => update();

/** The latest copy of each collection. */
const deepCopies = /* @__PURE__ */ new WeakMap<object, Copy>();
const shallowCopies = /* @__PURE__ */ new WeakMap<object, Copy>();

const changesOf = (value: unknown): number | undefined => collections.get(value as object)?.changes;

/** The parts tell of a change to the raw collection, and of a newer copy of one inside it. */
function isTrue(copy: Copy | undefined, original: unknown, parts: unknown[]): boolean {
  return (
    !!copy &&
    copy.changes === changesOf(original) &&
    // It may have been stored in tracked state, and changed there.
    !changesOf(copy.value) &&
    copy.parts.length === parts.length &&
    parts.every((part, index) => Object.is(part, copy.parts[index]))
  );
}

function startCopy(original: unknown, contents: Contents): Copy {
  const value = emptyCopy(original, contents);
  noteOriginal(value, original as object);
  return { value, parts: contents.parts, changes: changesOf(original) };
}

/**
 * Updates the copy of each object in `found` that is or holds one of `followed`. One of `followed`
 * that is not in `found` must be up to date already.
 */
function updateCopies(found: Map<unknown, Contents>, followed: unknown[]): void {
  const holders = new Map<unknown, unknown[]>();
  found.forEach(({ parts }, holder) => {
    for (const part of parts) {
      if (holders.has(part)) holders.get(part)!.push(holder);
      else if (typeof part === 'object') holders.set(part, [holder]);
    }
  });
  const withHolders = (originals: unknown[]): Set<unknown> => {
    const all = new Set(originals);
    all.forEach((original) => holders.get(original)?.forEach((holder) => all.add(holder)));
    return all;
  };

  const copied = withHolders(followed);
  const partsFor = (original: unknown): unknown[] =>
    found
      .get(original)!
      .parts.map((part) => (copied.has(part) ? deepCopies.get(part as object)?.value : part));
  const isOutdated = (original: unknown): boolean =>
    copied.has(original) &&
    !isTrue(deepCopies.get(original as object), original, partsFor(original));

  const outdated = withHolders([...found.keys()].filter(isOutdated));
  outdated.forEach((original) => {
    deepCopies.set(original as object, startCopy(original, found.get(original)!));
  });
  outdated.forEach((original) => {
    const copy = deepCopies.get(original as object)!;
    copy.parts = partsFor(original);
    fill(copy.value, { kind: found.get(original)!.kind, parts: copy.parts });
  });
}

/**
 * The value with a plain copy in place of each followed collection, at any depth. What holds none
 * stays itself.
 */
export function plainCopy<T>(value: T, updater: Updater = always): T {
  const root = canonical(value);
  const outermost = new Set<unknown>();
  // What `read` built around them, such as the result of `filter`, is new each time.
  const around = explore(root, (object) => {
    if (!isFollowed(object)) return contentsOf(object);
    outermost.add(object);
    return undefined;
  });
  if (!outermost.size) return value;
  const followed = [...outermost];
  updater(followed, () => {
    const inside = explore(outermost.has(root) ? root : outermost, contentsOf);
    inside.delete(outermost);
    updateCopies(inside, [...inside.keys()].filter(isFollowed));
  });
  updateCopies(around, followed);
  return deepCopies.get(root as object)!.value as T;
}

/** A plain copy of a followed collection, with the same items. Anything else stays itself. */
export function shallowCopy<T>(value: T, updater: Updater = always): T {
  const original = canonical(value) as object;
  if (!isFollowed(original)) return value;
  updater([original], () => {
    const contents = contentsOf(original)!;
    if (isTrue(shallowCopies.get(original), original, contents.parts)) return;
    const copy = startCopy(original, contents);
    fill(copy.value, contents);
    shallowCopies.set(original, copy);
  });
  return shallowCopies.get(original)!.value as T;
}
