import { listingOf, withBorrowed } from '../classes/declarations.ts';
import { refuse } from '../language/errors.ts';
import { lastingClassesOf, lastingHolders } from '../program/lasting.ts';
import { STATIC, toKey, type Member } from '../program/member.ts';
import { forEachThenThrow } from '../language/objects.ts';
import { membersOf, memoizedBehind } from '../program/registry.ts';
import type { MemberName } from '../types.ts';

type Holder = Function | Member;

/** The steps that empty what one holder has of the chosen members. */
function dropsIn(holder: Holder, chosen: (member: Member) => boolean): (() => void)[] {
  if (typeof holder !== 'function') return chosen(holder) ? [() => holder.reset!()] : [];
  // The reason 'all' leaves stores alone.
  return withBorrowed(listingOf(holder).all, holder)
    .filter(chosen)
    .map((member) => () => member.drop(holder, 'all'));
}

function chosenOf(owner: Function, names: unknown[]): Member[] {
  const lasting = [...membersOf(owner.prototype ?? {}), ...membersOf(owner)].filter(
    ({ flags, policy }) => flags & STATIC || 'shared' in (policy ?? {}),
  );
  if (!names.length) return lasting;
  return names.map(toKey).flatMap((key) => {
    const found = lasting.filter((member) => member.key === key);
    if (found.length) return found;
    const known = [...new Set(lasting.map((member) => String(member.key)))].join(', ');
    return refuse(
      'invalidateShared',
      `"${String(key)}" is not a static or shared member. The class has: ${known || 'none'}.`,
    );
  });
}

/**
 * Drops the caches that outlive instances: static members, `shared` ones for every id, and memoized
 * functions. With no arguments it drops all of them, else those of one class. Stores are left alone.
 */
export function invalidateShared(): void;
export function invalidateShared<T extends Function>(
  owner: T,
  ...names: (MemberName<T> | keyof T['prototype'])[]
): void;
export function invalidateShared(...args: unknown[]): void {
  const [owner, ...names] = args;
  let drops: (() => void)[];
  if (!args.length) {
    drops = lastingHolders().flatMap((holder) => dropsIn(holder, () => true));
  } else if (typeof owner === 'function') {
    const chosen = new Set([...chosenOf(owner, names), memoizedBehind(owner)]);
    const common = [...chosen].filter((member) => member?.reset) as Member[];
    // A subclass has its own values of the static members.
    drops = [...common, ...lastingClassesOf(owner)].flatMap((holder) =>
      dropsIn(holder, (member) => chosen.has(member)),
    );
  } else {
    refuse('invalidateShared', 'it takes a class, or no arguments to drop every shared cache.');
  }
  forEachThenThrow(drops, (drop) => drop());
}
