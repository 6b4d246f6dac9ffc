import { STATIC, TRACKED } from '../base/member.ts';
import { isObject, weakly, type Weak } from '../base/objects.ts';
import { state } from '../base/state.ts';
import type { BareGetter } from '../members/bare-getter.ts';
import type { TableMember } from '../members/table-member.ts';
import { answers, finish, holding, peekAt } from './getters.ts';
import { Node, OUTDATED, begin, end, focus, holds, isSource, observe } from './graph.ts';
import { outdate, primed, retire, tracking } from './graph.ts';
import type { Scope, Tracker } from './protocol.ts';

function followScope(node: Node, scope: Scope): void {
  if (tracking.current && isSource(node)) scope.source = observe(scope.source);
}

/** Repeats a call, unless its receiver or an argument has been collected. */
function repeater(member: TableMember, parts: (Weak<object> | unknown[])[]): () => unknown {
  return () => {
    const call = parts.map((part) => (Array.isArray(part) ? part[0] : (part.deref() ?? parts)));
    return call.includes(parts) || member.call(...(call as [unknown]));
  };
}

function computationOf(member: BareGetter, self: object): Node | undefined {
  let node = tracking.current;
  while (node && !(node.member === member && node.self === self)) node = node.parent;
  return node;
}

const tracker: Tracker = {
  missedReads: false,

  open(member, self) {
    const node = member.nodes?.get(self) ?? new Node(member, self);
    return answers(node) ? node : undefined;
  },

  settle(member, self, wanted, ...result) {
    const node = computationOf(member, self);
    const [value] = result;
    const followed = node && (isSource(node) || tracking.inspector || member.nodes?.has(self));
    if (wanted) member.save(self, undefined);
    if (followed && wanted) (member.nodes ??= new WeakMap()).set(self, node);
    if (followed && result.length) return finish(node, wanted, value);
    if (node) end(node, wanted, false);
    const keeps = wanted && result.length && (node || !tracker.missedReads);
    return keeps ? member.keep(self, value) : value;
  },

  peek: (member, self) => peekAt(member.nodes?.get(self)),

  put(member, self, value) {
    const before = member.nodes?.get(self);
    if (!before && !(member.flags & TRACKED)) return false;
    (member.nodes ??= new WeakMap()).set(self, holding(value, member, self, before));
    member.save(self, undefined);
    return true;
  },

  drop(member, self) {
    retire(member.nodes?.get(self));
    member.nodes?.delete(self);
  },

  holds,
  outdate,

  begin(member, self, args, before) {
    const node = before?.checked === OUTDATED ? before : new Node(member, self);
    node.self = self;
    node.args = args;
    return begin(node);
  },

  end(node, scope, wanted, ...result) {
    const { self, args } = node;
    const member = node.member as TableMember;
    end(node, wanted, result.length > 0, result[0]);
    followScope(node, scope);
    if (!result.length || !(isSource(node) || tracking.inspector)) return undefined;
    // Such an entry outlives its receiver or its arguments, and must not keep them alive.
    const outlives = member.flags & STATIC || member.steps?.table || member.steps?.key;
    node.self = node.args = undefined;
    node.again = repeater(
      member,
      [self, ...args!].map((part) => (outlives && isObject(part) ? weakly(part) : [part])),
    );
    tracking.inspector?.computed(node, self, args);
    return node;
  },

  hit(node, scope, self, args) {
    if (tracking.current && isSource(node)) observe(node);
    followScope(node, scope);
    tracking.inspector?.hit(node, self, args);
  },

  primed(member, before) {
    const node = primed(member, undefined, before);
    // It has no call to repeat, so its readers must read it themselves.
    node.again = () => {};
    return isSource(node) ? node : undefined;
  },

  aside(member, holder, compute) {
    const reader = tracking.current;
    focus(undefined);
    const node = begin(new Node(member, undefined));
    try {
      compute();
    } finally {
      end(node, true, false);
      focus(reader);
      holder.node = isSource(node) ? node : undefined;
    }
  },
};

/** From here on every computation is followed. A nameless class passes itself, having been renamed on the way. */
export function startTracking(_owner?: unknown): void {
  if (state.tracker) return;
  state.tracker = tracker;
  // Compiled code must stop clearing fields by itself.
  state.revision++;
  // This may run inside a computation, which then has no node. One stands in for all such, and
  // steps down at the first read that it is told of.
  const standIn = new Node(undefined!, undefined);
  standIn.run = -1;
  standIn.again = () => {
    tracker.missedReads = true;
    focus(undefined);
  };
  focus(standIn);
}
