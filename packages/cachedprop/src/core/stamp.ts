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

    static access(self: object, value: unknown, write?: boolean): unknown {
      if (#held in self) return write ? (self.#held = value) : self.#held;
      if (write && value !== undefined) {
        try {
          new Field(self).#held = value;
        } catch {
          // An engine may refuse a new field on a frozen object or a window. The WeakMap has it.
        }
      }
      return value;
    }
  }
  return new Slot(Field.access);
}
