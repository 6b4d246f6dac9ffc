// What a copy of the 0.2 runtime in the same program asks of the tracker, beyond `Tracker`. It may
// have none of its own, so any bundle with tracked state carries this. The names are fixed.
import { Getter } from '../../cache/getter.ts';
import { Node, isSource, outdate, tracking } from '../../graph/node.ts';
import { record } from '../../graph/untracked.ts';
import { ABSENT } from '../../program/field.ts';
import type { Body, Member } from '../../program/member.ts';
import * as own from '../../state/tracker.ts';
import { beginCall, endCall, noteCallHit, rethrowCall } from './calls.ts';
import type { EntryMember, Scope } from './calls.ts';

type OldGetter = Member & {
  body: Body;
  load(self: object): unknown;
  save(self: object, held: unknown): void;
  quick(): boolean;
  open(self: object): unknown;
  settle(self: object, value: unknown): unknown;
  forget(self: object, held: unknown): void;
};

/** 0.2's calls do not keep the reader around them. */
type Nested = Node & { parent?: Node | undefined };

/** Hands a getter's computations to one of today's. What its own field holds already stays there. */
function adopt(old: OldGetter, busy: symbol): true {
  const { peek, drop } = old;
  const getter = new Getter(old.key, undefined, old.flags);
  getter.bind(old.owner, old.body, () => ABSENT);
  // Its values are off any field, where `invalidate` finds them, but for a class's.
  const noteClass = (self: object): object => (old.save(self, old.load(self)), self);
  old.quick = () => false;
  old.open = (self) => (peek.call(old, self) ?? { value: getter.get(noteClass(self)) }).value;
  // Only a computation that began before this ends here, and its reads were not recorded.
  old.settle = (self, value) => (old.forget(self, busy), value);
  old.peek = (self) => peek.call(old, self) ?? getter.peek(self);
  old.put = (self, value) => (drop.call(old, self, 'set'), getter.put(self, value));
  old.drop = (self, reason) => (drop.call(old, self, reason), getter.drop(self, reason));
  return true;
}

function end(node: Nested, scope: Scope, wanted: boolean, ...result: [unknown] | []): unknown {
  tracking.current = node.parent;
  node.parent = undefined;
  return endCall(node, scope, wanted, result.length ? result : undefined);
}

const FOR_OLD_COPIES: object = {
  // A computation with no node began before the tracker was there, and must not be kept.
  missedReads: true,
  adopt,
  outdate,
  end,
  abort: end,
  hit: noteCallHit,

  begin(member: EntryMember, self: unknown, args: unknown[], before?: Node): Node | undefined {
    if (member.untracked) return undefined;
    rethrowCall(member, self, args);
    const parent = tracking.current;
    return Object.assign(beginCall(member, before), { parent, self, args });
  },

  aside(member: Member, holder: { node?: Node | undefined }, compute: () => void): void {
    const node = Object.assign(new Node(), { member });
    try {
      record(node, compute);
    } finally {
      holder.node = isSource(node) ? node : undefined;
    }
  },
};

/** Gives an export that can make a tracker, once that is fit for such a copy too. */
export function servingOldCopies<Export>(made: Export): Export {
  Object.assign(own.tracker, FOR_OLD_COPIES);
  return made;
}

export const declareTracked: typeof own.declareTracked = /* @__PURE__ */ servingOldCopies(
  own.declareTracked,
);
