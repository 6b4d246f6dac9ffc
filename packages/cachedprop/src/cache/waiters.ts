// A computation that reads a pending promise may catch its rejection, and must then run again once
// the member succeeds. So it follows a waiter: a node that stands for how that promise ends. If it
// rejects, the waiter gets a source that the member's next success outdates.
import { Node, begin, isFresh, observe, tracking } from '../graph/node.ts';
import { weakly, type Weak } from '../language/objects.ts';
import type { Member } from '../program/member.ts';

/** Held weakly, since a promise that never settles must keep no receiver alive. */
const waiters: WeakMap<object, Weak<Node>> = /* @__PURE__ */ new WeakMap();

/**
 * Makes the running computation follow a pending promise.
 *
 * @param self What must stay alive, as long as the waiter does, for the wait to be ended.
 */
export function waitFor(promise: object, member: Member, self: object): void {
  let waiter = waiters.get(promise)?.deref();
  if (!waiter) {
    waiter = Object.assign(new Node(), { member, self, checked: 0, isStandby: true });
    waiters.set(promise, weakly(waiter));
  }
  observe(waiter);
}

/** @param follow For a rejection: reads what the waiter is to follow, if there is a waiter. */
export function endWait(promise: object, follow?: (waiter: Node) => void): void {
  const waiter = waiters.get(promise)?.deref();
  if (!waiter) return;
  const outer = tracking.current;
  try {
    if (follow) begin(waiter);
    follow?.(waiter);
  } finally {
    tracking.current = outer;
    waiter.self = undefined;
    waiter.checked = 0;
  }
}

/** Whether all that a node follows are promises that have fulfilled. */
export const isDoneWaiting = (node: Node): boolean =>
  node.isStandby &&
  !(node.sources as Node[]).some((each) => each.count || each.self) &&
  !!isFresh(node);
