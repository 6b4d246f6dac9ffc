import { listingOf } from './declarations.ts';
import type { Fields } from './declared.ts';
import { ABSENT } from './held.ts';
import { noteLasting } from './lasting.ts';
import type { Member } from './member.ts';

/** A base class that returns its argument makes a subclass add its fields to that object. */
class Passthrough {
  constructor(target: object) {
    return target;
  }
}

export interface StampedField extends Fields {
  /** What the field holds, if it is there. It is smaller than `swap`, so a hit inlines it. */
  held(self: object): unknown;
}

/**
 * A field for uncompiled code, which is added to a receiver on the first write. That is as invisible
 * as a WeakMap entry and several times cheaper to make and to collect.
 */
export function stampedField(accepts?: (self: object) => boolean): StampedField {
  return class Field extends Passthrough {
    #held: unknown;

    constructor(self: object, value: unknown) {
      super(self);
      this.#held = value;
    }

    static held(self: object): unknown {
      return #held in self ? self.#held : undefined;
    }

    static swap(self: object, _at: number, from: unknown, to: unknown): unknown {
      if (#held in self) {
        const held = self.#held;
        if (from === null || held === from) self.#held = to;
        return held;
      }
      if (from || to === undefined || accepts?.(self) === false) return ABSENT;
      try {
        new Field(self, to);
        return undefined;
      } catch {
        // An engine may refuse a new field on a frozen object or a window.
        return ABSENT;
      }
    }
  };
}

/** A receiver that has borrowed the member gets no field, since `invalidate` would not look there. */
export function fieldFor(member: Member): StampedField {
  return stampedField((self) => {
    if (typeof self === 'function') noteLasting(self);
    const { home = self } = member;
    return Object.prototype.isPrototypeOf.call(home, self) || listingOf(self).all.includes(member);
  });
}
