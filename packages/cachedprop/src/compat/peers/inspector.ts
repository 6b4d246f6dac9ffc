// Members on a copy of 0.2 or 0.3 tell an inspector of their own kind, and give it their nodes.
// This one passes that on, with the node standing for both the place and the cell.
import type { Cell } from '../../cache/cell.ts';
import { NO_ARGS, type Args } from '../../cache/hooks.ts';
import { Node } from '../../graph/node.ts';
import type { Body, Member } from '../../program/member.ts';
import { state, tracking } from '../../program/state.ts';
import { offerTracker } from '../../state/tracker.ts';
import { listeners } from '../../testing/inspectors.ts';
import { servingOldCopies } from './tracker.ts';

type OldMember = Member & { body: Body; compute?(self: unknown, args: Args): unknown };

const standIns: WeakMap<Member, Member> = /* @__PURE__ */ new WeakMap();

/** The member, with the means to run its body that `detectStale` expects. */
function memberOf({ member }: Node): Member {
  const old = member as OldMember;
  const run = (self: unknown, args: Args): unknown =>
    old.compute ? old.compute(self, args) : old.body.call(self);
  if (!standIns.has(old)) standIns.set(old, Object.assign(Object.create(old), { run }));
  return standIns.get(old)!;
}

const cellOf = (node: Node): Cell => node as unknown as Cell;

const FOR_OLD_MEMBERS = {
  began(node: Node): void {
    // A watcher has no member.
    if (!node.member) return;
    if (node.run) state.inspector!.left(memberOf(node), node, 'outdated', node);
    state.inspector!.began(memberOf(node), node);
  },
  ended: (node: Node): void => node.member && state.inspector!.ended(memberOf(node), node),
  computed: (node: Node, self: unknown, args: Args = NO_ARGS): void =>
    state.inspector!.filled(memberOf(node), node, cellOf(node), self, args),
  hit: (node: Node, self: unknown, args: Args = NO_ARGS): void =>
    state.inspector!.hit(memberOf(node), cellOf(node), self, args),
};

/** Values in `storage` properties have no nodes, so they get theirs here. */
const storedNodes: WeakMap<Member, WeakMap<object, Node>> = /* @__PURE__ */ new WeakMap();

function inspectStored(member: Member, self: object, value: unknown, served: boolean): void {
  const nodes = storedNodes.get(member) ?? new WeakMap<object, Node>();
  const node = served ? nodes.get(self) : Object.assign(new Node(), { member, value });
  // Anyone can assign to the property.
  if (!node || !Object.is(node.value, value)) return;
  storedNodes.set(member, nodes.set(self, node));
  FOR_OLD_MEMBERS[served ? 'hit' : 'computed'](node, self);
}

function update(): void {
  // An older copy's own `profile` or `detectStale` keeps its place.
  if (tracking.inspector && !('inspectStored' in Object(tracking.inspector))) return;
  tracking.inspector = state.inspector && { ...FOR_OLD_MEMBERS, inspectStored };
  state.inspectStored = state.inspector && inspectStored;
  // Under an inspector each of their computations has a node, which a tracker must check.
  servingOldCopies(offerTracker)();
}

/** Gives a tool of `cachedprop/testing` that reaches such members too. */
export function inspectingOldCopies<Tool>(tool: Tool): Tool {
  listeners.add(update);
  return tool;
}
