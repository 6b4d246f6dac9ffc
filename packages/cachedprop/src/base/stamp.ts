import { Slot } from './slot.ts';

/** A base class that returns its argument makes a subclass add its fields to that object. */
class Passthrough {
  constructor(target: object) {
    return target;
  }
}

/**
 * A slot for uncompiled members, which adds a private field to a receiver on the first write.
 * That is as invisible as a WeakMap entry and several times cheaper to make and to collect.
 */
export function stampedSlot<T>(): Slot<T> {
  class Field extends Passthrough {
    #held: unknown;

    constructor(self: object, value: unknown) {
      super(self);
      this.#held = value;
    }

    static access(self: object, value: unknown, absent: symbol): unknown {
      if (#held in self) return value === absent ? self.#held : (self.#held = value);
      try {
        return value === absent || value === undefined ? absent : new Field(self, value);
      } catch {
        // An engine may refuse a new field on a frozen object or a window. The WeakMap has it.
        return absent;
      }
    }
  }
  return new Slot(Field.access);
}
