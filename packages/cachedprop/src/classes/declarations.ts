import { refuse } from '../language/errors.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { METHOD, nameOf, type DropReason, type Key, type Member } from '../program/member.ts';
import { chainOf, forEachThenThrow, ownDescriptor } from '../language/objects.ts';
import { levelOf, memberBehind, membersOf, memoizedBehind } from '../program/registry.ts';
import { state } from '../program/state.ts';

/** The declarations that apply to all objects of one prototype, so that a drop walks no chain. */
export interface Listing {
  revision: number;
  holder: object;
  all: Member[];
  named: Map<Key, Member[]>;
  /** A compiler may have turned private fields into ordinary properties, which freezing locks. */
  loose: boolean;
}

const listings: WeakMap<object, Listing> = /* @__PURE__ */ new WeakMap();

const isLooseField = (sample: object, key: Key): boolean =>
  (typeof key === 'symbol' || key.startsWith('__private_')) &&
  !ownDescriptor(sample, key)!.enumerable;

export function listingOf(target: object): Listing {
  const holder =
    typeof target === 'function' || state.levels.has(target)
      ? target
      : (Object.getPrototypeOf(target) ?? target);
  const listing = listings.get(holder);
  return listing?.revision === state.revision ? listing : list(holder, target);
}

function list(holder: object, sample: object): Listing {
  // First, since looking at a class may register its members.
  const declared = membersOf(holder);
  const copied = chainOf(holder).flatMap((link) =>
    Reflect.ownKeys(link).flatMap((key) => copiedTo(link, key) ?? []),
  );
  const all = [...new Set([...declared, ...copied])];
  // A typed array cannot be frozen, and may have millions of keys.
  const loose =
    !ArrayBuffer.isView(sample) && Reflect.ownKeys(sample).some((key) => isLooseField(sample, key));
  const listing = { revision: state.revision, holder, all, named: new Map(), loose };
  listings.set(holder, listing);
  return listing;
}

/** The member whose descriptor a mixin or a hot patch has put there. */
function copiedTo(link: object, key: Key): Member | undefined {
  const { get, value } = ownDescriptor(link, key) ?? {};
  const member = memberBehind(get ?? value);
  return member?.home === link || memoizedBehind(value) ? undefined : member;
}

/** Every declaration of a name, base class first. A copied descriptor counts where it stands. */
export function declarationsOn(target: object, key: Key): Member[] {
  const found = new Set<Member>();
  for (const link of chainOf(target).reverse()) {
    for (const member of levelOf(link)?.members ?? []) if (member.key === key) found.add(member);
    const member = copiedTo(link, key);
    if (member) {
      found.delete(member);
      found.add(member);
    }
  }
  return [...found];
}

export function namedIn(listing: Listing, key: Key): Member[] {
  let members = listing.named.get(key);
  if (!members) {
    members = declarationsOn(listing.holder, key);
    if (members.length) listing.named.set(key, members);
  }
  return members;
}

/** Adds those that hold something for the target although its classes do not declare them. */
export function withBorrowed(members: Member[], target: object, key?: Key): Member[] {
  const held = state.strays?.get(target);
  if (!held?.size) return members;
  const borrowed = [...held.keys()].filter(
    (member) => (key === undefined || member.key === key) && !members.includes(member),
  );
  return [...borrowed, ...members];
}

/** Whether a getter's value is in a field that takes no write: its own, or up to 0.3 its mirror. */
function isLocked(member: Member & { field?: Field; mirror?: Field }, target: object): boolean {
  const field = member.flags & METHOD ? undefined : (member.mirror ?? member.field);
  const held = field?.(target, ABSENT);
  if (held === undefined || held === ABSENT) return false;
  try {
    field!(target, undefined);
    return field!(target, held) !== undefined;
  } catch {
    return true;
  }
}

/** Throws if a value is in a locked field, since in sloppy mode a write to that fails unnoticed. */
export function checkUnlocked({ loose }: Listing, target: object, members: Member[]): void {
  const locked = loose && Object.isFrozen(target) && members.find((each) => isLocked(each, target));
  if (locked) {
    refuse(
      nameOf(locked),
      "the object was frozen with this value in it, and Babel's loose mode has made the cache an ordinary property. Do not freeze it, or turn loose mode off.",
    );
  }
}

export function dropAll(members: Member[], target: object, reason: DropReason): void {
  if (members.length === 1) members[0]!.drop(target, reason);
  else forEachThenThrow(members, (member) => member.drop(target, reason));
}
