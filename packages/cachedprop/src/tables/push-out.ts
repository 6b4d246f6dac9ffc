// An entry that makes room for others is no news to its readers: they stay fresh for as long as
// what it read is unchanged. So its node outlives it, but keeps as little as it can.
import { cellIn } from '../cache/cell.ts';
import type { Reason } from '../cache/hooks.ts';
import type { Lifecycle } from '../cache/bind.ts';
import { release, type Node, type Source } from '../graph/node.ts';
import type { Entry } from './trie.ts';

/** How many more items than its own a node copies from one source. Beyond that it would be quadratic. */
const SPARE = 64;

const pushedOut: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Follows the sources of those pushed out before it, in their place, so that no chain grows. */
function shorten(node: Node): void {
  const read = new Map<unknown, unknown>();
  const add = ({ sources, count }: Node, skips: boolean): void => {
    for (let at = 0; at < count; at += 2) {
      const source = sources[at] as Source & Node;
      const version = sources[at + 1];
      const isSpare = skips && pushedOut.has(source) && source.count <= count + SPARE;
      if (isSpare && source.version === version && source.checked >= 0) add(source, false);
      // Two versions of one source cannot both hold.
      else read.set(source, read.has(source) && read.get(source) !== version ? -1 : version);
    }
  };
  add(node, true);
  node.count = (node.sources = [...read].flat()).length;
}

export function pushOut(
  { evict }: Pick<Lifecycle, 'evict'>,
  entry: Entry,
  reason: Reason,
  leaving?: unknown[],
): void {
  const cell = cellIn(entry.held);
  if (cell?.node) {
    pushedOut.add(release(cell.node));
    shorten(cell.node);
    cell.node = cell.notes.source = undefined;
  }
  evict(entry, reason, undefined, leaving);
}
