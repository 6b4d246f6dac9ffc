import { isObject } from '../language/objects.ts';
import { OUTDATED, tracking, type Node, type Source } from './node.ts';
import { arm, isNode, signalOf } from './signal.ts';

/** A poll is long if it looks at more sources than this. */
const LONG = 16;
/** Arming costs about as much as this many polls. */
const PATIENCE = 4;

/** A reader whose poll waits for that of its source at `at`. A list of these takes no stack. */
interface Waiting {
  reader: Node;
  at: number;
  next: Waiting | undefined;
}

/**
 * Whether a node is fresh. It looks at the sources in the order read, and stops at the first that
 * has changed. A source that is an outdated node may yet come out equal, so it is recomputed, or
 * without `compute` the answer is `undefined`.
 */
export function holds(root: Node, compute?: boolean): boolean | undefined {
  const { clock } = tracking;
  if (isKnownFresh(root, clock)) {
    root.checked = clock;
    return true;
  }
  let node = root;
  let waiting: Waiting | undefined;
  let steps = 0;
  for (let at = 0; ; at += 2) {
    if (node.checked >= 0 && at < node.count) {
      const source = node.sources[at] as Source;
      steps++;
      if (source.version !== node.sources[at + 1]) {
        markOutdated(node);
      } else if (isNode(source) && !isKnownFresh(source, clock)) {
        waiting = { reader: node, at, next: waiting };
        node = source;
        at = -2;
      }
      continue;
    }
    // This node's poll is over, so its reader's goes on.
    if (node.checked >= 0) node.checked = clock;
    if (waiting === undefined) break;
    const source = node;
    ({ reader: node, at, next: waiting } = waiting);
    if (source.checked < 0 && isUnchanged(node, at)) {
      if (!compute) return undefined;
      recompute(source);
    }
    if (!isUnchanged(node, at)) markOutdated(node);
  }
  if (steps > LONG) noteLongPoll(root);
  return root.checked >= 0;
}

function isKnownFresh(node: Node, clock: number): boolean {
  return node.checked === clock || (node.signal?.armed === true && node.checked >= 0);
}

/** A computation during the poll may have shortened the list. */
function isUnchanged({ sources }: Node, at: number): boolean {
  return (sources[at] as Node | undefined)?.version === sources[at + 1];
}

function markOutdated(node: Node): void {
  node.checked = OUTDATED;
  // Only a primitive can come out equal, so any other node's readers need not wait for it.
  if (!node.kept || isObject(node.value)) node.version++;
}

/** Brings a source up to date, without making it a source of the computation that polls. */
function recompute(node: Node): void {
  const reader = tracking.current;
  tracking.current = undefined;
  try {
    if (node.checked === OUTDATED) {
      node.again(node);
      tracking.inspector?.polled?.(node);
    }
  } catch (error) {
    tracking.failure = { node, error };
  }
  tracking.current = reader;
  if (node.checked < 0) node.version++;
}

function noteLongPoll(node: Node): void {
  if (node.checked !== tracking.clock) {
    if (node.signal !== undefined) signalOf(node).idlePolls = 0;
  } else if (++signalOf(node).idlePolls > PATIENCE) {
    signalOf(node).idlePolls = 0;
    arm(node);
  }
}
