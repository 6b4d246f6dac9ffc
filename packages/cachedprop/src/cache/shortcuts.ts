// The usual starts and ends of a computation, without those steps of the lifecycle that do nothing
// for them. They add no rule: none is taken under `profile()`, and the generated programs must give
// the same answers there.
import { NO_NODE, OUTDATED, end, type Node } from '../graph/node.ts';
import { isPlain } from '../language/values.ts';
import { state } from '../program/state.ts';
import { BUSY, NO_NOTES, isValue, type Cell } from './cell.ts';
import type { Located, Place } from './hooks.ts';
import { busyMark, isTracked, markBusy, type Life } from './life.ts';

/** Nothing but its node is known of the cell's value, and no hook asks. */
const isSimple = (life: Life, cell: Cell): boolean =>
  life.isBare && cell.notes === NO_NOTES && state.inspector === undefined;

/** For an empty slot, or an outdated value. It gives the cell to compute in, as `open` does. */
export function startQuickly(life: Life, place: Place, known: Cell | undefined): Cell | undefined {
  if (known !== undefined) {
    if (known.node?.checked !== OUTDATED || !isSimple(life, known) || !isValue(known.value)) {
      return undefined;
    }
    known.value = BUSY;
    return known;
  }
  const { quick } = life.slots;
  if (quick === undefined || state.inspector !== undefined) return undefined;
  // A getter comes here because its field is empty, so it need not look first.
  if (life.locate === undefined) return markBusy(life, place, quick);
  if ((place as Located).held !== undefined) return undefined;
  life.missed!(place);
  return ((place as Located).held = busyMark(life));
}

/**
 * For a plain value that follows nothing, or that has the same node as the value before it. It says
 * whether it has done the work of `settle`.
 */
export function endQuickly(
  life: Life,
  place: Place,
  cell: Cell,
  reader: Node | undefined,
  value: unknown,
): boolean {
  if (!state.enabled) return false;
  if (cell !== life.busy) {
    const isSameNode = reader === cell.node && reader?.count && !reader.failed;
    if (!isSameNode || cell.value !== BUSY || !isSimple(life, cell) || !isPlain(value))
      return false;
    end(reader, true, (cell.value = value));
    return true;
  }
  if (reader !== NO_NODE || isTracked(life) || !isPlain(value)) return false;
  const swap = life.slots.quick ?? life.slots.swap;
  const held = swap(place, value);
  if (held === cell) life.filled?.(place, value, value, value);
  else swap(place, held);
  return held === cell;
}
