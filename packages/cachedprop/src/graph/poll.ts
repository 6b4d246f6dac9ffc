import { state } from '../program/state.ts';
import { OUTDATED, POLLING, markOutdated, tracking, type Node, type Source } from './node.ts';
import { arm, isNode } from './signal.ts';

/** Arming a node costs about as much as this many of its polls, and this many steps besides. */
const PATIENCE = 4;
const LEAST_STEPS = 32;

/** A reader whose poll waits for that of its source at `at`. A list of these takes no stack. */
interface Waiting {
  reader: Node;
  at: number;
  /** The count of steps when the reader's poll began, and its `idlePolls` before that. */
  start: number;
  idlePolls: number;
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
  let start = 0;
  for (let at = 0; ; at += 2) {
    if (node.checked >= 0 && at < node.count) {
      const source = node.sources[at] as Source;
      steps++;
      if (source.version !== node.sources[at + 1]) {
        markOutdated(node);
      } else if (isNode(source) && !isKnownFresh(source, clock)) {
        // Nodes that read each other can only be checked by running them.
        if (source.idlePolls === POLLING) {
          markOutdated(node);
          continue;
        }
        waiting = { reader: node, at, start, idlePolls: node.idlePolls, next: waiting };
        node.idlePolls = POLLING;
        node = source;
        start = steps;
        at = -2;
      }
      continue;
    }
    // This node's poll is over, so its reader's goes on.
    if (node.checked < 0) node.idlePolls = 0;
    else noteIdlePoll(node, clock, steps - start);
    if (waiting === undefined) return root.checked >= 0;
    const source = node;
    const { idlePolls } = waiting;
    ({ reader: node, at, start, next: waiting } = waiting);
    node.idlePolls = idlePolls;
    if (source.checked < 0 && isUnchanged(node, at)) {
      if (!compute) return abandon(waiting);
      recompute(source);
    }
    if (!isUnchanged(node, at)) markOutdated(node);
  }
}

function abandon(waiting: Waiting | undefined): undefined {
  for (; waiting; waiting = waiting.next) waiting.reader.idlePolls = waiting.idlePolls;
  return undefined;
}

function isKnownFresh(node: Node, clock: number): boolean {
  return node.checked === clock || (node.signal?.armed === true && node.checked >= 0);
}

/** A computation during the poll may have shortened the list. */
function isUnchanged({ sources }: Node, at: number): boolean {
  return (sources[at] as Node | undefined)?.version === sources[at + 1];
}

/** Brings a source up to date, without making it a source of the computation that polls. */
function recompute(node: Node): void {
  const reader = tracking.current;
  tracking.current = undefined;
  try {
    if (node.checked === OUTDATED) {
      node.again(node);
      state.inspector?.polled(node);
    }
  } catch (error) {
    tracking.failure = { node, error };
  }
  tracking.current = reader;
  if (node.checked < 0) node.version++;
}

/** Any node that a poll passes may be armed, since the reader above it may be new each time. */
function noteIdlePoll(node: Node, clock: number, steps: number): void {
  node.checked = clock;
  // The nodes of older copies have no count.
  node.idlePolls = (node.idlePolls || 0) + 1;
  if ((node.idlePolls - PATIENCE) * steps < LEAST_STEPS || clock !== tracking.clock) return;
  node.idlePolls = 0;
  arm(node);
}
