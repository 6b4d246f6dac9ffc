import { TRACKED } from '../base/member.ts';
import { state } from '../base/state.ts';
import type { BareGetter } from '../members/bare-getter.ts';
import { answers, finish, holding, nodeFor, peekAt } from './getters.ts';
import { COMPUTING, begin, end, isSource, retire, tracking, type Node } from './graph.ts';

/**
 * Makes a getter that knows nothing of tracking follow what it reads. A value that follows nothing
 * stays in its field, and so a hit costs what it did. Any other is in a node, and the field empty.
 */
export function adopt(member: BareGetter, busy: symbol): true {
  const { open, settle, failed, peek, put, drop } = member;
  const nodes = new WeakMap<object, Node>();

  /** Ends the receiver's computation, unless its value belongs in its node: then it gives that. */
  function conclude(self: object): Node | undefined {
    let node = tracking.current;
    while (node && !(node.member === member && node.self === self)) node = node.parent;
    const listed = nodes.get(self);
    // After a stack overflow an outer computation may have ended first.
    if (!node && listed?.checked === COMPUTING) retire(listed);
    if (!node) {
      // Or it began before tracking did.
      if (state.tracker!.missedReads) member.forget(self, busy);
      return undefined;
    }
    if (node === listed) return node;
    // The field of a node that was listed, and has been dropped since, was never busy.
    const wanted = node.checked === COMPUTING && member.load(self) === busy;
    if (!wanted || !(isSource(node) || tracking.inspector)) return void end(node, wanted, false);
    member.save(self);
    nodes.set(self, node);
    return node;
  }

  member.quick = () => false;
  member.open = (self, held) => {
    if (member.thrown.length) member.failed();
    const node = nodes.get(self);
    if (node) return answers(node) ? node.value : busy;
    const found = open.call(member, self, held);
    try {
      if (found === busy) begin(nodeFor(member, self));
    } catch (error) {
      member.thrown[member.thrown.length] = self;
      throw error;
    }
    return found;
  };
  member.settle = (self, value) => {
    const node = conclude(self);
    return node
      ? finish(node, node.checked === COMPUTING, value)
      : settle.call(member, self, value);
  };
  member.failed = (self, error) => {
    for (const thrower of member.thrown) {
      const node = conclude(thrower);
      if (node) end(node, node.checked === COMPUTING, false);
    }
    return failed.call(member, self, error);
  };
  member.peek = (self) => peek.call(member, self) ?? peekAt(nodes.get(self));
  member.put = (self, value) => {
    const before = nodes.get(self);
    if (!before && !(member.flags & TRACKED)) return put.call(member, self, value);
    nodes.set(self, holding(value, member, self, before));
    member.save(self);
  };
  member.drop = (self) => {
    retire(nodes.get(self));
    nodes.delete(self);
    drop.call(member, self);
  };
  return true;
}
