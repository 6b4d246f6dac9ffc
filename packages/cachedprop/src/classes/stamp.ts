import { listingOf } from './declarations.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { noteIfClass } from '../program/lasting.ts';
import type { Member } from '../program/member.ts';
import { inherits } from '../language/objects.ts';

/** A base class that returns its argument makes a subclass add its fields to that object. */
class Passthrough {
  constructor(target: object) {
    return target;
  }
}

/**
 * A field for uncompiled code, which is added to a receiver on the first write. That is as invisible
 * as a WeakMap entry and several times cheaper to make and to collect.
 */
export function stampedField(accepts?: (self: object) => boolean): Field {
  return class Stamp extends Passthrough {
    #held: unknown;

    static add(self: object, value: unknown): unknown {
      if (value === undefined || accepts?.(self) === false) return ABSENT;
      try {
        new Stamp(self).#held = value;
        return undefined;
      } catch {
        // An engine may refuse a new field on a frozen object or a window.
        return ABSENT;
      }
    }

    static field(this: void, self: object, next: unknown): unknown {
      if (!(#held in self)) return next === ABSENT ? ABSENT : Stamp.add(self, next);
      const held = self.#held;
      if (next !== ABSENT) self.#held = next;
      return held;
    }
  }.field;
}

/** A receiver that has borrowed the member gets no field, since `invalidate` would not look there. */
export function fieldFor(member: Member): Field {
  return stampedField((self) => {
    noteIfClass(self);
    return inherits(self, member.home ?? self) || listingOf(self).all.includes(member);
  });
}
