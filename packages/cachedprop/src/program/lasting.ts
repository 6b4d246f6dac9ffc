import type { Member } from './member.ts';
import { weakly, type Weak } from '../language/objects.ts';
import { state, type State } from './state.ts';

/** `lasting`: classes that hold values, and members with one cache for all receivers. */
const shared = state as State & { lasting?: Set<Weak<Function | Member>> };

const noted: WeakSet<object> = /* @__PURE__ */ new WeakSet();
let sweepAt = 16;

/** Lets `invalidateShared` find a class that holds values, or a member that has `reset`. */
export function noteLasting(holder: Function | Member): void {
  if (noted.has(holder)) return;
  noted.add(holder);
  const lasting = (shared.lasting ??= new Set());
  if (lasting.add(weakly(holder)).size < sweepAt) return;
  for (const reference of lasting) if (!reference.deref()) lasting.delete(reference);
  sweepAt = 16 + lasting.size * 2;
}

export function lastingHolders(): (Function | Member)[] {
  return [...(shared.lasting ?? [])].flatMap((reference) => reference.deref() ?? []);
}

/** For a receiver that is about to cache a value. */
export function noteIfClass(self: object): void {
  if (typeof self !== 'function') return;
  state.checkClass?.(self);
  noteLasting(self);
}

/** A static member has a cache on each subclass that reads it. */
export function noteClassesOf(member: { save(self: object, held?: unknown): void }): void {
  const { save } = member;
  member.save = (self, held) => {
    if (held !== undefined) noteIfClass(self);
    save.call(member, self, held);
  };
}
