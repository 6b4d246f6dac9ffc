// The engine has one slot for an inspector. `detectStale` and `profile` share it here.
import type { Member } from '../program/member.ts';
import { revise } from '../program/registry.ts';
import { Node, tracking, type Inspector, type Tracking } from '../graph/node.ts';
import { inspection } from '../policies/storage.ts';
import { offerTracker } from '../state/tracker.ts';

export interface Profiler extends Required<Inspector> {
  /** Runs a check, whose time is no member's. */
  untimed(check: () => void): void;
}

/** `inspectors`: one for each `detectStale` that is on. Only the latest is told. */
const shared = tracking as Tracking & { inspectors?: Inspector[]; profiler?: Profiler | undefined };

/** Values in `storage` properties have no nodes, so they get theirs here. */
const storedNodes: WeakMap<Member, WeakMap<object, Node>> = /* @__PURE__ */ new WeakMap();

function inspectStored(member: Member, self: object, value: unknown, served: boolean): void {
  const nodes = storedNodes.get(member) ?? new WeakMap<object, Node>();
  const node = served ? nodes.get(self) : Object.assign(new Node(), { member, value });
  // Anyone can assign to the property.
  if (!node || !Object.is(node.value, value)) return;
  storedNodes.set(member, nodes.set(self, node));
  tracking.inspector?.[served ? 'hit' : 'computed'](node, self, []);
}

function both(profiler: Profiler, checker: Inspector): Inspector {
  return {
    ...profiler,
    computed: (...event) => profiler.untimed(() => checker.computed(...event)),
    hit(...event) {
      profiler.hit(...event);
      profiler.untimed(() => checker.hit(...event));
    },
  };
}

function fillSlot(): void {
  const { profiler, inspectors = [] } = shared;
  const checker = inspectors[inspectors.length - 1];
  offerTracker();
  // Compiled code must ask again whether it may clear a field by itself.
  revise();
  tracking.inspector = profiler && checker ? both(profiler, checker) : (profiler ?? checker);
  inspection.inspectStored = checker && inspectStored;
}

/** Gives the function that takes it out again. */
export function addChecker(checker: Inspector): () => void {
  const active = (shared.inspectors ??= []);
  active.push(checker);
  fillSlot();
  return () => {
    if (active.includes(checker)) active.splice(active.indexOf(checker), 1);
    fillSlot();
  };
}

export const currentProfiler = (): Profiler | undefined => shared.profiler;

export function setProfiler(profiler: Profiler | undefined): void {
  shared.profiler = profiler;
  fillSlot();
}
