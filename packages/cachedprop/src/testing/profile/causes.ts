import { nameOf, type DropReason } from '../../base/member.ts';
import type { Node, Source } from '../../graph/node.ts';
import { isNode } from '../../graph/signal.ts';

export const causeOfDrop = (reason: DropReason): string =>
  reason === 'set' ? 'setter' : 'invalidate';

/** The name of the first tracked field or member that has changed since the node read it. */
export function changedSource({ sources, count }: Node): string | undefined {
  let member: Node['member'] | undefined;
  for (let at = 0; at < count; at += 2) {
    const source = sources[at] as Source;
    const { label } = source;
    if (isNode(source)) member = source.member;
    if (source.version === sources[at + 1]) continue;
    // The source that stands for a whole table has no label, and follows one of its entries.
    return label ?? (member && nameOf(member));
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
