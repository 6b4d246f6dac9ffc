import { PRIVATE, type Key, type Member } from './member.ts';
import { chainOf, classOf } from '../language/objects.ts';
import { state, type Level } from './state.ts';

/** How many of `state.revision`'s changes this copy of the package made. */
let ownRevisions = 0;
/** The names of members that some object has although its classes do not declare them. */
const irregular: Set<Key> = /* @__PURE__ */ new Set();

export function revise(): void {
  state.revision++;
  ownRevisions++;
}

/** The record of a holder, made if there is none, for a caller that is about to change it. */
export function openLevel(holder: object): Level {
  revise();
  return state.levels.get(holder) ?? state.levels.set(holder, { members: [] }).get(holder)!;
}

/** Whether another copy of the package has declared a member. */
export const hasOtherCopy = (): boolean => ownRevisions !== state.revision;

export function noteIrregular(key: Key): void {
  if (!irregular.has(key)) revise();
  irregular.add(key);
}

/** Whether an object's classes declare all that it has of this name, or with none, of any name. */
export function isRegular(key?: Key): boolean {
  // Another copy of the package does not say what it has declared.
  return !hasOtherCopy() && !(key === undefined ? irregular.size : irregular.has(key));
}

export function register(home: object, member: Member, index: number = Infinity): void {
  member.home = home;
  openLevel(home).members.splice(index, 0, member);
  if (!classOf(home)) noteIrregular(member.key);
}

/** Lets the member be found wherever its function is copied to. */
export function noteWrapper(wrapper: object, member: Member): void {
  (state.wrappers ??= new WeakMap()).set(wrapper, member);
}

export function memberBehind(wrapper: unknown): Member | undefined {
  return state.wrappers?.get(wrapper as object);
}

export function memoizedBehind(fn: unknown): Member | undefined {
  const member = memberBehind(fn);
  return member?.home === fn ? member : undefined;
}

/** Forgets the declarations that a new definition of the property has replaced. */
export function unregister(home: object, key: Key): void {
  const level = levelOf(home);
  if (level)
    level.members = level.members.filter((member) => member.key !== key || member.flags & PRIVATE);
}

export function levelOf(holder: object): Level | undefined {
  state.adopt?.(holder);
  const level = state.levels.get(holder);
  level?.prepare?.();
  return level;
}

/** Every declaration that applies to the target, overridden ones too, base class first. */
export function membersOf(target: object): Member[] {
  let members: Member[] = [];
  for (const holder of chainOf(target))
    members = levelOf(holder)?.members.concat(members) ?? members;
  return members;
}

/** Whether one declaration overrides the other. A private name never overrides. */
export function sameProperty(a: Member, b: Member): boolean {
  return a === b || (a.key === b.key && !((a.flags | b.flags) & PRIVATE));
}
