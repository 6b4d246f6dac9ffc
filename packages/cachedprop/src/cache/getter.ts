import type { Field } from '../program/field.ts';
import { Declared, complete, slotOf, type Access } from './declared.ts';
import type { Hooks, Run } from './hooks.ts';
import { lifecycle } from './lifecycle.ts';

/** For a member whose slot is the receiver's field. */
export function inField(member: Declared, run: Run, hooks?: Hooks, slot?: Field): Access {
  const life = lifecycle(member, run, slot ?? slotOf(member), slot ?? member.field, hooks);
  return { ...life, drop: life.evict };
}

/** A getter with no options. */
export class Getter extends Declared {
  protected build(run: Run): void {
    complete(this, run, inField(this, run));
  }
}
