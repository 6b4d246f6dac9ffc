import { Declared, complete, type Access } from './declared.ts';
import type { Hooks, Run } from './hooks.ts';
import { lifecycle } from './bind.ts';
import { slotsOf, type Slots } from './slots.ts';

/** For a member whose places are its receivers. */
export function inField(
  member: Declared,
  run: Run,
  hooks?: Hooks,
  slots: Slots = slotsOf(member),
): Access {
  const life = lifecycle(member, run, slots, hooks);
  return { ...life, drop: life.evict, slots };
}

/** A getter with no options. */
export class Getter extends Declared {
  protected build(run: Run): void {
    complete(this, run, inField(this, run));
  }
}
