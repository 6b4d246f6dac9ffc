import { STATIC } from '../base/member.ts';
import { isObject, weakly, type Weak } from '../base/objects.ts';
import { state } from '../base/state.ts';
import type { EntryMember } from '../members/entry-member.ts';
import { adopt } from './adopt.ts';
import { Node, OUTDATED, begin, end, focus, holds, isSource, observe } from './graph.ts';
import { outdate, primed, tracking } from './graph.ts';
import type { Scope, Tracker } from './protocol.ts';

function followScope(node: Node, scope: Scope): void {
  if (tracking.current && isSource(node)) scope.source = observe(scope.source);
}

/** Repeats a call, unless its receiver or an argument has been collected. */
function repeater(member: EntryMember, parts: (Weak<object> | unknown[])[]): () => unknown {
  return () => {
    const call = parts.map((part) => (Array.isArray(part) ? part[0] : (part.deref() ?? parts)));
    return call.includes(parts) || member.call(...(call as [unknown]));
  };
}

const tracker: Tracker = {
  missedReads: false,

  adopt,
  holds,
  outdate,

  begin(member, self, args, before) {
    if (member.untracked) return undefined;
    const node = before?.checked === OUTDATED ? before : new Node(member, self);
    node.self = self;
    node.args = args;
    return begin(node);
  },

  abort(node, scope, wanted) {
    end(node, wanted, false);
    followScope(node, scope);
  },

  end(node, scope, wanted, value) {
    const { self, args } = node;
    const member = node.member as EntryMember;
    end(node, wanted, true, value);
    followScope(node, scope);
    if (!isSource(node) && !tracking.inspector) return undefined;
    // Such an entry outlives its receiver or its arguments, and must not keep them alive.
    const outlives = member.flags & STATIC || member.steps.table || member.steps.key;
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
    // It has no call to repeat, so its readers must read it themselves.
    const node = primed(new Node(member, undefined), before);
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
  const standIn = new Node(undefined!, undefined, () => {
    tracker.missedReads = true;
    focus(undefined);
  });
  standIn.run = -1;
  focus(standIn);
}
