import { inherits } from '../language/objects.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { noteIrregular } from '../program/registry.ts';
import { state } from '../program/state.ts';
import type { Declared } from './declared.ts';

/** The way to one member's slots. */
export interface Slots {
  /** It works for every place, and never gives `ABSENT`. */
  readonly swap: Field;
  /** A shorter way, while there is one. */
  quick: Field | undefined;
}

/**
 * A slot is the member's field. Some receivers lack that, such as a Proxy, or an instance whose
 * fields do not exist yet, and theirs is an entry in a `WeakMap`.
 */
export function slotsOf(member: Declared): Slots {
  const { field } = member;

  function offField(self: object, next: unknown, held: unknown): unknown {
    const values = slots.quick ? undefined : state.strays!.get(self);
    if (held === undefined || held === ABSENT) held = values?.get(member);
    if (next === ABSENT) {
      if (!values?.has(member)) return held;
      // Stored before the field existed: move it in, so that the next read is a field read.
      field(self, (next = held));
    }
    // Reading it back also finds a write that failed in silence, as to a frozen object in loose mode.
    if (next === undefined || Object.is(field(self, ABSENT), next)) values?.delete(member);
    else {
      const all = (state.strays ??= new WeakMap());
      all.set(self, (all.get(self) ?? new Map()).set(member, next));
      slots.quick = undefined;
      if (!inherits(self, member.home)) noteIrregular(member.key);
    }
    return held;
  }

  const slots: Slots = {
    swap(self, next) {
      const held = field(self, next);
      const isRead = next === undefined || next === ABSENT;
      const isDone =
        slots.quick && typeof held !== 'symbol' && (isRead || field(self, ABSENT) === next);
      return isDone ? held : offField(self, next, held);
    },
    quick: field,
  };
  return slots;
}
