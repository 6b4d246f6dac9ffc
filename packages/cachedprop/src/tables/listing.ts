// A `WeakMap` cannot be walked. A table whose entries must be found without their keys, to be
// disposed of or swept, keeps its object keys in one of these.
import { weakly, type Weak } from '../language/objects.ts';
import { prune, sizeAt, type Entry, type ObjectMap } from './trie.ts';

export class ListedWeakMap implements ObjectMap {
  private readonly byKey = new WeakMap<object, Entry & { line?: Weak<Entry> }>();
  private readonly lines = new Set<Weak<Entry>>();

  get(key: object): Entry | undefined {
    return this.byKey.get(key);
  }

  set(key: object, entry: Entry & { line?: Weak<Entry> }): void {
    this.byKey.set(key, entry);
    this.lines.add((entry.line = weakly(entry)));
  }

  delete(key: object): void {
    this.lines.delete(this.byKey.get(key)!.line!);
    this.byKey.delete(key);
  }

  values(): Entry[] {
    return [...this.lines].flatMap((line) => line.deref() ?? (this.lines.delete(line), []));
  }
}

function childrenOf({ below }: Entry): Entry[] {
  if (!below) return [];
  const primitives = below.only ? [below.only] : (below.primitives?.values() ?? []);
  return [...primitives, ...(below.objects?.values!() ?? [])];
}

/** The entries at and below one whose slots hold something. */
export function entriesAt(entry: Entry, found: Entry[] = []): Entry[] {
  if (entry.held !== undefined) found.push(entry);
  if (entry.below) for (const child of childrenOf(entry)) entriesAt(child, found);
  return found;
}

/** Stops counting the entries whose keys have been collected, and prunes what they leave empty. */
export function forgetCollected(entry: Entry): void {
  const branch = entry.below;
  if (!branch) return;
  const children = childrenOf(entry);
  branch.width = children.length;
  children.forEach(forgetCollected);
  branch.size = children.reduce((size, child) => size + sizeAt(child), 0);
  if (children.length) return;
  entry.below = undefined;
  prune(entry);
}
