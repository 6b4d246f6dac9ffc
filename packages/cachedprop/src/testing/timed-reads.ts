// Which getters with `ttl` and without `@tracked` each value was built from. Their readers are not
// told when they expire.
import type { Cell } from '../cache/cell.ts';
import type { Place } from '../cache/hooks.ts';
import type { Inspector } from '../cache/inspector.ts';
import { tracking } from '../graph/node.ts';
import { same } from '../language/values.ts';
import { outlived } from '../policies/ttl.ts';
import { METHOD, TRACKED, type Member } from '../program/member.ts';

export interface TimedRead {
  member: Member;
  /** Both are missing if the value was never cached, as with `ttl: 0`. */
  cell?: Cell;
  value?: unknown;
}

/** Each is under its cell, or else its member. */
type Reads = Map<object, TimedRead>;

interface Frame {
  member: Member;
  place: Place | string;
  reads: Reads;
}

const lacksTracked = ({ flags, policy }: Member): boolean =>
  policy?.ttl !== undefined && !(flags & (METHOD | TRACKED));

function hasExpired({ member, cell, value }: TimedRead): boolean {
  const { ttl, stale = 0 } = member.policy!;
  return !cell || !same(cell.value, value) || outlived(ttl, cell, stale);
}

export class TimedReads {
  /** The computations that are under way. The innermost is last. */
  private readonly frames: Frame[] = [];
  /** What the latest computation in each place read, until its value is cached. */
  private readonly byPlace = new WeakMap<Place, Reads>();
  private readonly byCell = new WeakMap<Cell, Reads>();

  /** What is read inside `untracked` is meant to stay. */
  private get running(): Reads | undefined {
    return tracking.current && this.frames.at(-1)?.reads;
  }

  readonly began: Inspector['began'] = (member, place) => {
    this.frames.push({ member, place, reads: new Map() });
  };

  readonly ended: Inspector['ended'] = (member, place, node) => {
    const at = this.frames.findLastIndex((each) => each.member === member && each.place === place);
    const frame = at < 0 ? undefined : this.frames.splice(at)[0];
    // There is no node after a throw, or for a value that is not going into a slot.
    if (!frame || !node) return;
    this.byPlace.set(place as Place, frame.reads);
    if (lacksTracked(member)) this.running?.set(member, { member });
  };

  filled(member: Member, place: Place, cell: Cell, wasComputed: boolean): void {
    const reads = wasComputed && this.byPlace.get(place);
    this.byPlace.delete(place);
    if (reads && reads.size) this.byCell.set(cell, reads);
    else this.byCell.delete(cell);
    if (!wasComputed) return;
    this.running?.delete(member);
    this.read(member, cell);
  }

  read(member: Member, cell: Cell): void {
    const { running } = this;
    if (!running) return;
    if (lacksTracked(member)) running.set(cell, { member, cell, value: cell.value });
    // A value with a `ttl` of its own is meant to be old.
    else if (member.policy?.ttl === undefined) {
      this.byCell.get(cell)?.forEach((read, key) => running.set(key, read));
    }
  }

  /** The first value that this one was built from and that a read would no longer give. */
  expiredUnder(cell: Cell): TimedRead | undefined {
    return [...(this.byCell.get(cell)?.values() ?? [])].find(hasExpired);
  }
}
