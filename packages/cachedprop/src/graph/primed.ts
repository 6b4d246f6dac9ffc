// A value that the user stores has no computation of its own to say what it depends on.
import type { Member } from '../program/member.ts';
import { Node, createSource, isSource, retire, tracking } from './node.ts';
import type { Source } from './node.ts';
import { holds } from './poll.ts';
import { isNode } from './signal.ts';

/** Stands for whatever the body would read. It never changes, but makes a node a source. */
const UNKNOWN: Source = /* @__PURE__ */ createSource();

/** The node for such a value. It follows what the computation before it read. */
export function primed(member: Member, before: Node | undefined): Node | undefined {
  // First, since in a cycle its own sources depend on it.
  retire(before);
  const node = new Node();
  // What has expired already is outdated here, so that it cannot outdate this value later.
  if (before?.checks) node.checks = new Set([...before.checks].filter((each) => each.passes(true)));
  const sources = new Set<Source>(before && [before]);
  // Once the value is dropped, the body may read tracked state, and readers must follow that.
  if (tracking.hasState) sources.add(UNKNOWN);
  for (const source of sources) {
    if (!isNode(source) || (source !== before && holds(source))) {
      node.count = node.sources.push(source, source.version);
    } else {
      // An outdated member would outdate the value at once, so follow what it read, and its invalidation.
      const cell = source === before ? undefined : source.cell;
      if (cell) {
        // A copy, since cells share their notes while those are empty.
        if (!cell.notes.source) cell.notes = { ...cell.notes, source: createSource() };
        sources.add(cell.notes.source!);
      }
      for (let at = 0; at < source.count; at += 2) sources.add(source.sources[at] as Source);
    }
  }
  if (before?.written) node.written = before.written;
  node.member = member;
  node.kept = true;
  node.checked = tracking.clock;
  node.run = ++tracking.runs;
  return isSource(node) || tracking.inspector ? node : undefined;
}
