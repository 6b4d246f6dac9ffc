// What the lifecycle knows of one member, and its ways to that member's slots.
import type { Node } from '../graph/node.ts';
import { same } from '../language/values.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { TRACKED } from '../program/member.ts';
import { state } from '../program/state.ts';
import { BUSY, VACANT, cellIn, valueIn, type Cell } from './cell.ts';
import type { Declared } from './declared.ts';
import type { Hooks, Place } from './hooks.ts';
import type { Slots } from './slots.ts';

/** The hooks that a usual read asks for. Every member lists them all, so that V8 sees one shape. */
type UsualHooks = {
  readonly [
    Name in
      | 'locate'
      | 'stale'
      | 'served'
      | 'missed'
      | 'begin'
      | 'computed'
      | 'refuses'
      | 'followed'
      | 'filled'
      | 'ended'
      | 'left'
      | 'dispose'
  ]: Hooks[Name];
};

export interface Life extends UsualHooks {
  readonly hooks: Hooks;
  readonly member: Declared;
  readonly slots: Slots;
  /** With what options have put around it. */
  readonly body: Function;
  readonly hasOptions: boolean;
  /** Whether options keep notes on each value, which then stays in a cell. */
  readonly hasNotes: boolean;
  /** No hook hears of a value's coming or going. */
  readonly isBare: boolean;
  /** Read it through `isTracked`. */
  tracked: boolean | undefined;
  /** Marks every slot whose first computation needs no cell of its own. It is never changed. */
  readonly busy: Cell;
  /**
   * The places whose computations threw, and which may still look busy. One is added with no call
   * and no literal, since after a stack overflow nothing else may get to run.
   */
  readonly thrown: Place[];
  newCell(this: void, value: unknown): Cell;
  /** Computes a getter's node again, for a poll. */
  repeat(this: void, node: Node): unknown;
}

/** Uncompiled, `@tracked` may come after the member is built, but never after its first read. */
export const isTracked = (life: Life): boolean =>
  (life.tracked ??= !!(life.member.flags & TRACKED));

export const heldAt = (life: Life, place: Place): unknown => life.slots.swap(place, ABSENT);

/** Whether a cell is still in its slot, with this value. A table lets go of cells unseen. */
export const isIntact = (life: Life, place: Place, cell: Cell, value: unknown): boolean =>
  same(cell.value, value) && (life.locate === undefined || heldAt(life, place) === cell);

/** The slot's own cell, made if it has none. */
export function cellAt(life: Life, place: Place): Cell {
  const held = heldAt(life, place);
  let cell = cellIn(held);
  if (!cell || cell === life.busy) {
    life.slots.swap(place, (cell = life.newCell(held === undefined ? VACANT : valueIn(held))));
  }
  return cell;
}

/** What a slot holds during its first computation. */
export const busyMark = (life: Life): Cell =>
  life.hasNotes || state.inspector !== undefined ? life.newCell(BUSY) : life.busy;

/** Marks a slot as being computed, if it is empty, and gives the cell that does so. */
export function markBusy(life: Life, place: Place, swap: Field): Cell | undefined {
  const mark = busyMark(life);
  try {
    const held = swap(place, mark);
    // Freezing locks a field that a compiler has made an ordinary property.
    if (held === undefined && (!life.hasOptions || swap(place, ABSENT) === mark)) return mark;
    return void swap(place, held);
  } catch (error) {
    life.thrown[life.thrown.length] = place;
    throw error;
  }
}
