// The steps of a getter whose value is in a node.
import { mayStore } from '../base/held.ts';
import type { Member } from '../base/member.ts';
import { isPromise, quieten, watch, type Watcher } from '../base/promises.ts';
import { begin, end, holds, isSource, observe, primed, tracking, type Node } from './graph.ts';

const dropIfRejected: Watcher<Node> = {
  rejected(node, promise) {
    if (node.value === promise) node.kept = false;
  },
};

const derive = (node: Node, value: unknown): unknown =>
  isPromise(value) ? watch(value, dropIfRejected, node) : value;

/** Whether the node's value answers a read. If not, its computation has begun. */
export function answers(node: Node): boolean {
  if (!(holds(node, true) && node.kept)) return !begin(node);
  if (tracking.current !== undefined && isSource(node)) observe(node);
  tracking.inspector?.hit(node, node.self);
  return true;
}

/** Ends the computation with its result, and gives what readers get. */
export function finish(node: Node, wanted: boolean, value: unknown): unknown {
  const kept = wanted && mayStore(value);
  if (kept) value = derive(node, value);
  end(node, wanted, kept, kept ? value : undefined);
  if (kept) tracking.inspector?.computed(node, node.self);
  return value;
}

export function peekAt(node: Node | undefined): Node | undefined {
  return node?.kept && holds(node, false) ? node : undefined;
}

/** The node to put in the place of `before`. */
export function holding(value: unknown, member: Member, self: object, before?: Node): Node {
  const node = primed(member, self, before);
  if ((node.kept = mayStore(value))) quieten((node.value = derive(node, value)), value);
  return node;
}
