import { nameOf, type DropReason } from '../../program/member.ts';
import type { Node, Source } from '../../graph/node.ts';
import { isNode } from '../../graph/signal.ts';

export const causeOfDrop = (reason: DropReason): string =>
  reason === 'set' ? 'setter' : 'invalidate';

/** @param before The source that its reader lists before it. */
function nameOfSource(source: Source, before: Source | undefined): string {
  if (source.label) return source.label;
  if (isNode(source)) return nameOf(source.member);
  // The source that stands for a whole table is listed right after one of its entries.
  if (before && isNode(before) && 'compute' in before.member) return nameOf(before.member);
  // It changed before the profile began, or it belongs to a copy of 0.2.
  return 'tracked state';
}

/** The name of the first tracked field or member that has changed since the node read it. */
export function changedSource({ sources, count }: Node): string | undefined {
  for (let at = 0; at < count; at += 2) {
    const source = sources[at] as Source;
    if (source.version !== sources[at + 1]) return nameOfSource(source, sources[at - 2] as Source);
  }
  return undefined;
}

/** As `changedSource`, and through other members too. Unlike a poll it changes nothing. */
export function changedBelow(root: Node): string | undefined {
  const nodes = new Set([root]);
  for (const node of nodes) {
    const name = changedSource(node);
    if (name) return name;
    for (let at = 0; at < node.count; at += 2) {
      const source = node.sources[at] as Source;
      if (isNode(source)) nodes.add(source);
    }
  }
  return undefined;
}
