import type { Declared } from './declared.ts';
import type { Member } from './member.ts';
import { weakly } from './objects.ts';
import { state } from './state.ts';

const noted: WeakSet<object> = /* @__PURE__ */ new WeakSet();
let sweepAt = 16;

/** Lets `invalidateShared` find a class that holds values, or a member that has `reset`. */
export function noteLasting(holder: Function | Member): void {
  if (noted.has(holder)) return;
  noted.add(holder);
  const lasting = (state.lasting ??= new Set());
  if (lasting.add(weakly(holder)).size < sweepAt) return;
  for (const reference of lasting) if (!reference.deref()) lasting.delete(reference);
  sweepAt = 16 + lasting.size * 2;
}

/** A static member has a cache on each subclass that reads it. */
export function noteClassesOf(member: Declared): void {
  const { save } = member;
  member.save = (self, held) => {
    if (typeof self === 'function') noteLasting(self);
    save.call(member, self, held);
  };
}
