import { collections, isFollowed } from './collection.ts';
import { canonical, contentsOf, explore } from './contents.ts';
import { emptyCopy, fill } from './copy.ts';

interface Copy {
  value: object;
  /** What was put in it. */
  parts: unknown[];
  /** The original's count of changes at that time. */
  changes: number | undefined;
}

/** The latest copy of each collection. */
const copies = /* @__PURE__ */ new WeakMap<object, Copy>();

const changesOf = (value: unknown): number | undefined => collections.get(value as object)?.changes;

/**
 * The value with a plain copy in place of each followed collection, all of which it reads. A copy is
 * used again until the collection, or one inside it, changes. What holds none stays itself.
 */
export function plainCopy<T>(value: T): T {
  const root = canonical(value);
  const found = explore(root, contentsOf);

  const holders = new Map<unknown, unknown[]>();
  found.forEach((_, original) => holders.set(original, []));
  found.forEach(({ parts }, holder) => parts.forEach((part) => holders.get(part)?.push(holder)));
  const withHolders = (originals: unknown[]): Set<unknown> => {
    const all = new Set(originals);
    all.forEach((original) => holders.get(original)!.forEach((holder) => all.add(holder)));
    return all;
  };

  const copied = withHolders([...found.keys()].filter(isFollowed));
  const copyOf = (part: unknown): unknown =>
    copied.has(part) ? copies.get(part as object)?.value : part;
  // The parts tell of a change to the raw collection, and of a newer copy of one inside it.
  const isOutdated = (original: unknown): boolean => {
    const copy = copies.get(original as object);
    const { parts } = found.get(original)!;
    return (
      !copy ||
      copy.changes !== changesOf(original) ||
      copy.parts.length !== parts.length ||
      parts.some((part, index) => !Object.is(copyOf(part), copy.parts[index]))
    );
  };

  const outdated = withHolders([...copied].filter(isOutdated));
  outdated.forEach((original) => {
    const empty = emptyCopy(original, found.get(original)!);
    copies.set(original as object, { value: empty, parts: [], changes: changesOf(original) });
  });
  outdated.forEach((original) => {
    const copy = copies.get(original as object)!;
    const { kind, parts } = found.get(original)!;
    copy.parts = parts.map(copyOf);
    fill(copy.value, { kind, parts: copy.parts });
  });
  return copyOf(root) as T;
}
