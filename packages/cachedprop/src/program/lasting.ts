import { hasOtherCopy } from './registry.ts';
import type { Member } from './member.ts';
import { chainOf, inherits, weakly, type Weak } from '../language/objects.ts';
import { state } from './state.ts';

type Holder = Function | Member;

const noted: WeakSet<object> = /* @__PURE__ */ new WeakSet();
/** For each class: the classes that hold values and are it or extend it. */
const heirs: WeakMap<object, Set<Weak<Holder>>> = /* @__PURE__ */ new WeakMap();
const sweepSizes: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();

function add(list: Set<Weak<Holder>>, reference: Weak<Holder>): void {
  if (list.add(reference).size < (sweepSizes.get(list) ?? 16)) return;
  for (const each of list) if (!each.deref()) list.delete(each);
  sweepSizes.set(list, 16 + list.size * 2);
}

/** Lets `invalidateShared` find a class that holds values, or a member that has `reset`. */
export function noteLasting(holder: Holder): void {
  if (noted.has(holder)) return;
  noted.add(holder);
  const reference = weakly(holder);
  add((state.lasting ??= new Set()), reference);
  for (const base of typeof holder === 'function' ? chainOf(holder) : []) {
    add(heirs.get(base) ?? heirs.set(base, new Set()).get(base)!, reference);
  }
}

const alive = (list: Set<Weak<Holder>> | undefined): Holder[] =>
  [...(list ?? [])].flatMap((reference) => reference.deref() ?? []);

export const lastingHolders = (): Holder[] => alive(state.lasting);

/** A class and its subclasses, where they hold values. Other copies of the package note no bases. */
export function lastingClassesOf(owner: Function): Holder[] {
  if (!hasOtherCopy()) return alive(heirs.get(owner));
  return lastingHolders().filter((holder) => holder === owner || inherits(holder, owner));
}

/** For a receiver that is about to cache a value. */
export function noteIfClass(self: object): void {
  if (typeof self !== 'function') return;
  state.checkClass?.(self);
  noteLasting(self);
}
