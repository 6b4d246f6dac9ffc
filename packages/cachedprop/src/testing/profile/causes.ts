import type { Reason } from '../../cache/hooks.ts';
import { firstChange, type Node, type Source } from '../../graph/node.ts';
import { isNode } from '../../graph/signal.ts';
import { METHOD, nameOf } from '../../program/member.ts';

/** The other reasons are causes by their own names. */
const CAUSES: Partial<Record<Reason, string>> = {
  all: 'invalidate',
  name: 'invalidate',
  drifted: 'deps',
  set: 'setter',
  refused: 'first',
};

/** The name of the tracked field or member that is the source at `at`. */
function nameOfSource({ sources }: Node, at: number): string {
  const [before, source] = [sources[at - 2] as Source | undefined, sources[at] as Source];
  if (source.label) return source.label;
  if (isNode(source)) return nameOf(source.member);
  // The source that stands for a whole table is listed right after one of its entries.
  if (before && isNode(before) && (before.member.flags & METHOD || before.member.policy)) {
    return nameOf(before.member);
  }
  // It changed before the profile began, or it belongs to a copy of 0.2.
  return 'tracked state';
}

/** The first tracked field or member, at any depth, that has changed since it was read. */
export function changedSource(node: Node | undefined): string | undefined {
  const change = node && firstChange(node);
  return change && nameOfSource(...change);
}

/** What a profile says of the computation that follows when a value has left for this reason. */
export const causeOf = (reason: Reason, node: Node | undefined): string =>
  reason === 'outdated' ? (changedSource(node) ?? 'invalidate') : (CAUSES[reason] ?? reason);
