// Adapters for code that 0.2 compiled, where a class has one record for all its members.
import type { Declared } from '../../cache/declared.ts';
import { ABSENT, type Field } from '../../program/field.ts';
import type { Key } from '../../program/member.ts';
import { defineMember } from '../../compiled/classes.ts';
import { Getter } from '../../cache/getter.ts';
import { fieldFor } from '../../classes/stamp.ts';
import { hidingAnswers } from './answers.ts';

interface Cache {
  members: Declared[];
  /** Writes `to` to the field at an index if that holds `from`, or always if `from` is `null`. */
  swap(self: object, at: number, from: symbol | null, to: unknown): unknown;
  read(self: object, at: number): unknown;
}

export function defineCache(owner: Function, ownerName: string, cache: Cache): Cache {
  const fieldAt =
    (at: number): Field =>
    (self, next) =>
      cache.swap(self, at, next === ABSENT ? ABSENT : null, next);
  cache.members.forEach((member, at) => {
    const field = member instanceof Getter ? hidingAnswers(fieldAt(at)) : fieldAt(at);
    defineMember(owner, ownerName, member, field);
  });
  cache.read = (self, at) => cache.members[at]!.get(self);
  return cache;
}

/** Asked before a class clears its own field. No sends it the general way. */
export const alone = (): boolean => false;

type Read = [getter: Getter, self: object];

/** A getter in a class with `@tracked`. It takes what `nodeOf` gives, or its field holds, to `read`. */
class FollowedGetter extends Getter {
  nodeOf(self: object): Read {
    return [this, self];
  }

  override bind(...[owner, body]: Parameters<Getter['bind']>): void {
    super.bind(owner, body, fieldFor(this));
  }
}

export const followedGetter = (key: Key, body: string): Declared => new FollowedGetter(key, body);

export const read = ([getter, self]: Read): unknown => getter.get(self);
