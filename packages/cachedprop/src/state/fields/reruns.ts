// A member may run several times while its object is constructed. Its node lists what the latest
// run read, and the computation around the constructor depends on what the earlier ones read too.
import { tracking, type Node } from '../../graph/node.ts';

/** There while constructors run inside a computation. All copies of the package share it. */
export interface Reruns {
  /** How many are running. One that threw counts until the next microtask. */
  open: number;
  /** For each node: its earlier runs' sources, with the version that was read first. */
  earlier?: WeakMap<Node, Map<unknown, unknown>>;
  /** The node is about to be computed. */
  note(node: Node): void;
}

function note(this: Reruns, node: Node): void {
  if (!node.count) return;
  const read = (this.earlier ??= new WeakMap()).get(node) ?? new Map();
  for (let at = 0; at < node.count; at += 2) {
    if (!read.has(node.sources[at])) read.set(node.sources[at], node.sources[at + 1]);
  }
  this.earlier.set(node, read);
}

export function startNotingReruns(): void {
  (tracking.reruns ??= { open: 0, note }).open++;
}

/** Gives what was noted. */
export function stopNotingReruns(): Reruns['earlier'] {
  const { reruns } = tracking;
  if (reruns && !--reruns.open) tracking.reruns = undefined;
  return reruns?.earlier;
}
