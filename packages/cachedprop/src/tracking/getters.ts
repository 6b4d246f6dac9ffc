// The steps of a getter whose value is in a node.
import { cycleError, unwinding } from '../base/cycle.ts';
import type { Declared } from '../base/declared.ts';
import { mayStore } from '../base/held.ts';
import type { Member } from '../base/member.ts';
import { isPromise, quieten, watch, type Watcher } from '../base/promises.ts';
import { COMPUTING, Node, OUTDATED, begin, end, holds, isSource } from './graph.ts';
import { observe, primed, tracking } from './graph.ts';

const dropIfRejected: Watcher<Node> = {
  forget(node, promise) {
    if (node.value === promise) node.kept = false;
  },
};

const derive = (node: Node, value: unknown): unknown =>
  isPromise(value) ? watch(value, dropIfRejected, node) : value;

export const nodeFor = (member: Member, self: object): Node => new Node(member, self, read);

/** Whether the node's value answers a read. If not, its computation has begun. */
export function answers(node: Node): boolean {
  const { checked } = node;
  if (!((checked === tracking.clock || (checked >= 0 && holds(node, true))) && node.kept)) {
    if (checked === COMPUTING) throw cycleError(node.member, node.self);
    begin(node);
    return false;
  }
  if (tracking.current !== undefined && isSource(node)) observe(node);
  tracking.inspector?.hit(node, node.self);
  return true;
}

/** Ends the computation with its result, and gives what readers get. */
export function finish(node: Node, wanted: boolean, value: unknown): unknown {
  const kept = wanted && mayStore(value);
  if (kept && typeof value === 'object') value = derive(node, value);
  end(node, wanted, kept, kept ? value : undefined);
  if (kept) tracking.inspector?.computed(node, node.self);
  return value;
}

/** All of a read. */
export function read(node: Node): unknown {
  if (answers(node)) return node.value;
  try {
    const value = (node.member as Member & Declared).run(node.self as object);
    return finish(node, node.checked === COMPUTING, value);
  } catch (error) {
    // Set first, with no call: after a stack overflow `end` may not get to run.
    const wanted = node.checked === COMPUTING;
    node.checked = OUTDATED;
    end(node, wanted, false);
    throw unwinding(node.member, node.self, error);
  }
}

export function peekAt(node: Node | undefined): Node | undefined {
  return node?.kept && holds(node) ? node : undefined;
}

/** The node to put in the place of `before`. */
export function holding(value: unknown, member: Member, self: object, before?: Node): Node {
  const node = primed(nodeFor(member, self), before);
  if ((node.kept = mayStore(value))) quieten((node.value = derive(node, value)), value);
  return node;
}
