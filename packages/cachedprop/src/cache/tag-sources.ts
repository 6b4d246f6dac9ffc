// In memory a tag is a source, which each value with that tag reads before anything else. So an
// invalidation is one write, however many values have the tag, and no tag leads to any of them.
import { observe, outdate, type Node, type Source } from '../graph/node.ts';
import { Signal } from '../graph/signal.ts';
import { weakly, type Weak } from '../language/objects.ts';
import { onInvalidateTags } from './tags.ts';

export class Tag implements Source {
  version: number = 0;
  mark: number = 0;
  signal: Signal = new Signal();
  label: string = 'tags';
}

/**
 * A tag lasts as long as some reader lists it. Its signal is held strongly, since a watch must
 * hear of an invalidation even if nothing else leads to that watch.
 */
const known: Map<string, { tag: Weak<Tag>; signal: Signal }> = /* @__PURE__ */ new Map();

const find = (name: string): Tag | undefined => known.get(name)?.tag.deref();

function forgetIfCollected(name: string): void {
  if (!find(name)) known.delete(name);
}

const collected: FinalizationRegistry<string> | undefined = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry && new FinalizationRegistry(forgetIfCollected))();

const FIRST_SWEEP = 1024;
let sweepAt = FIRST_SWEEP;

const invalidate = (name: string): void => outdate(find(name));

function create(name: string): Tag {
  if (!known.size) onInvalidateTags(known, invalidate);
  if (!collected && known.size >= sweepAt) {
    for (const each of known.keys()) forgetIfCollected(each);
    sweepAt = FIRST_SWEEP + known.size * 2;
  }
  const tag = new Tag();
  known.set(name, { tag: weakly(tag), signal: tag.signal });
  collected?.register(tag, name);
  return tag;
}

export const tagNamed = (name: string): Tag => find(name) ?? create(name);

/** Makes the running computation depend on these tags. */
export function observeTags(names: readonly string[]): void {
  for (const name of names) observe(tagNamed(name));
}

/** Whether one of the tags that a node's sources start with has been invalidated since. */
export function hasInvalidTag({ sources, count }: Node): boolean {
  for (let at = 0; at < count; at += 2) {
    const source = sources[at];
    if (!(source instanceof Tag)) break;
    if (source.version !== sources[at + 1]) return true;
  }
  return false;
}
