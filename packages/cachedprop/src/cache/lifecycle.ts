// The life of every cached value. `compute` serves a slot or fills it, and `evict` empties it.
// Getters, methods and memoized functions differ only in where their slots are, and options only
// add hooks.
//
// These are closures, one set for each member. Where V8 inlines `compute`, the body, the field and
// the hooks are then constants, and a hook that a member lacks costs it nothing.
import { COMPUTING, NO_NODE, Node, OUTDATED, begin, end, isFresh } from '../graph/node.ts';
import { isSource, noteFailure, observe, outdate, recover, release } from '../graph/node.ts';
import { needsWork, retire, tracking, wasRecorded } from '../graph/node.ts';
import { derive, isPromise, quieten } from '../language/promises.ts';
import { isGenerator, isPlain, same } from '../language/values.ts';
import { ABSENT } from '../program/field.ts';
import { METHOD, TRACKED } from '../program/member.ts';
import { state } from '../program/state.ts';
import { BUSY, GONE, NO_NOTES, VACANT, cellIn, isValue, newNotes, notesOf } from './cell.ts';
import { valueIn, type Cell } from './cell.ts';
import { cycleError, unwinding } from './cycle.ts';
import type { Declared } from './declared.ts';
import { NO_ARGS, type Args, type Hooks, type Place, type Reason, type Run } from './hooks.ts';
import { holdForReact } from './react-use.ts';
import type { Slots } from './slots.ts';

export interface Lifecycle {
  /** Gives the cached value, or else computes and caches it. */
  read(this: void, self: unknown, ...args: Args): unknown;
  /** `read`, for a getter whose field holds this cell. */
  hit(this: void, self: unknown, cell: Cell): unknown;
  /** A fresh value, boxed. It computes and drops nothing. */
  peek(
    this: void,
    self: unknown,
    place?: Place,
  ): { value: unknown; node?: Node | undefined } | undefined;
  /** Caches a value that the user gives. */
  put(this: void, self: unknown, value: unknown, args?: Args): void;
  /** Caches a value in place of the one in the slot's own cell, and gives what readers get. */
  replace(
    this: void,
    place: Place,
    cell: Cell,
    value: unknown,
    node: Node | undefined,
    self: unknown,
    args: Args,
  ): unknown;
  /**
   * Takes the value out of a slot, and says whether there was one. It also keeps a running
   * computation's result from entering it.
   *
   * @param staying The slot's cell, if that is to stay there.
   * @param leaving Takes the value, for a caller that disposes of it later or not at all.
   */
  evict(this: void, place: Place, reason: Reason, staying?: Cell, leaving?: unknown[]): boolean;
  newCell(this: void, value: unknown): Cell;
}

/**
 * V8 does not inline a bound function into code that all members share, which keeps `compute` small
 * enough to be inlined into each getter. There the function is a constant, and is inlined too.
 */
export const apart = <F extends Function>(step: F): F => step.bind(undefined);

export function lifecycle(member: Declared, run: Run, slots: Slots, hooks: Hooks = {}): Lifecycle {
  const { locate, stale, served, missed, begin: prepare, computed, refuses, filled } = hooks;
  const { followed, remember, ended, left, dispose } = hooks;
  const { swap: slot, quick: field } = slots;
  const isBare = !(locate ?? stale ?? prepare ?? computed ?? refuses ?? filled ?? left ?? dispose);
  const hasOptions = member.policy !== undefined;
  const call = run.body ? (Function.call as Run).bind(run.body) : run;
  // `run` is bound, and each bound call takes from the little depth that Hermes has for recursion.
  const body =
    run.body ??
    function (this: unknown, ...args: Args): unknown {
      return run(this, args);
    };
  /** Whether options keep notes on each value, which then stays in a cell. */
  const hasNotes = !!(stale ?? prepare ?? computed ?? refuses);
  const newCell = (value: unknown): Cell => {
    const made = function cell(self: unknown): unknown {
      return hit(self, cell as Cell);
    } as Cell;
    made.value = value;
    made.node = undefined;
    made.notes = hasNotes ? newNotes() : NO_NOTES;
    return made;
  };
  /** Marks every slot whose first computation needs no cell of its own. It is never changed. */
  const busy = newCell(BUSY);
  /**
   * The places whose computations threw, and which may still look busy. One is added with no call
   * and no literal, since after a stack overflow nothing else may get to run.
   */
  let thrown: Place[] = [];
  // In CommonJS and some bundles, reading an import is a call too.
  const graph = tracking;
  const noNode = NO_NODE;

  // A read

  /**
   * The body runs from here, so a member adds one frame to a stack trace. V8 inlines no function of
   * over 460 bytes of bytecode, and this one is close: check the benchmark's first reads if it grows.
   */
  const compute = (known: Cell | undefined, self: unknown, ...given: Args): unknown => {
    const args = locate === undefined ? NO_ARGS : given;
    const place = locate === undefined ? (self as Place) : locate(self, args);
    const cell = (known === undefined && markEmpty?.(place)) || open(place, known, self, args);
    if (typeof cell !== 'function') return cell[0];
    let outer: Node | undefined;
    let reader: Node | undefined = noNode;
    let running = false;
    try {
      state.unseen?.look(self, args);
      // What `deps` reads counts for the computation around this one.
      prepare?.(cell, self, args);
      outer = graph.current;
      running = true;
      if (cell.node === undefined) graph.current = noNode;
      else begin(cell.node);
      const value =
        locate === undefined || args.length === 0 ? call(self) : Reflect.apply(body, self, args);
      reader = graph.current;
      graph.current = outer;
      running = false;
      if (reader === noNode && cell === busy && fillPlain(place, value)) return value;
      return settle(place, cell, reader, self, args, value);
    } catch (error) {
      if (running) {
        reader = graph.current;
        graph.current = outer;
      }
      thrown[thrown.length] = place;
      throw fail(place, cell, reader, self, args, error);
    }
  };

  /** The usual start for a getter: its field is empty. */
  const markEmpty = locate
    ? undefined
    : apart((place: Place): Cell | undefined => {
        if (slots.quick === undefined || state.inspector !== undefined) return undefined;
        const cell = hasNotes ? newCell(BUSY) : busy;
        try {
          const held = field!(place, cell);
          // Freezing locks a field that a compiler has made an ordinary property.
          if (held === undefined && (!hasOptions || field!(place, ABSENT) === cell)) return cell;
          return void field!(place, held);
        } catch (error) {
          thrown[thrown.length] = place;
          throw error;
        }
      });

  /** The usual end: a plain value that follows nothing. It says no to any other. */
  const fillPlain = apart((place: Place, value: unknown): boolean => {
    if (!state.enabled || member.flags & TRACKED || !isPlain(value)) return false;
    const held = field!(place, value);
    if (held === busy) filled?.(place, value, value, value);
    else field!(place, held);
    return held === busy;
  });

  /** Small, so that V8 inlines it with the member's own checks. */
  const hit = (self: unknown, cell: Cell): unknown => {
    const { value, node } = cell;
    const isSimple =
      typeof value !== 'symbol' && served === undefined && state.inspector === undefined;
    if (!isSimple || (node !== undefined && needsWork(node))) return checkHit(self, cell);
    if (stale === undefined) return value;
    return stale(cell, self) === undefined && cell.value === value ? value : miss(self, cell);
  };

  const checkHit = apart((self: unknown, cell: Cell): unknown => {
    const { value, node } = cell;
    const holds =
      isValue(value) &&
      stale?.(cell, self) === undefined &&
      (node === undefined || isFresh(node, true));
    // Both checks run the user's code, which may have dropped or replaced the value.
    return holds && cell.value === value
      ? serve(self as Place, cell, self, NO_ARGS)
      : miss(self, cell);
  });

  const miss = (self: unknown, cell: Cell): unknown =>
    compute(cell.value === BUSY || cell.value === GONE ? undefined : cell, self);

  const serve = (place: Place, cell: Cell, self: unknown, args: Args): unknown => {
    const { value } = cell;
    if (tracking.current !== undefined) addReader(place, cell, self);
    state.inspector?.hit(member, cell, self, args);
    served?.(place, cell, self, args);
    return value;
  };

  /** Makes the running computation depend on a slot, if that follows anything. */
  function addReader(place: Place, cell: Cell, self: unknown): void {
    if (cell.node === undefined) return;
    observe(cell.node);
    followed?.(place, cell, self);
  }

  /** Without `recompute`, it is a reason too that a member which this one read must run first. */
  function whyStale(cell: Cell, self: unknown, recompute?: boolean): Reason | undefined {
    const reason = cell.value !== VACANT || cell.notes.failure ? stale?.(cell, self) : undefined;
    return reason ?? (cell.node && !isFresh(cell.node, recompute) ? 'outdated' : undefined);
  }

  /** Whether a cell is still in its slot, with this value. A table lets go of cells unseen. */
  const isIntact = (place: Place, cell: Cell, value: unknown): boolean =>
    same(cell.value, value) && (locate === undefined || slot(place, ABSENT) === cell);

  /** Gives the answer, boxed, or else the cell to compute in. */
  function open(
    place: Place,
    known: Cell | undefined,
    self: unknown,
    args: Args,
    isRetry?: boolean,
  ): [unknown] | Cell {
    // The usual way to be computed again, where nothing needs to hear of it.
    if (known?.node?.checked === OUTDATED && isBare && isValue(known.value) && !state.inspector) {
      known.value = BUSY;
      return known;
    }
    if (thrown.length) releaseThrown();
    const held = known ?? slot(place, ABSENT);
    const cell = cellIn(held);
    if (cell === undefined) {
      if (held === undefined) return markBusy(place, held);
      served?.(place, held, self, args);
      return [held];
    }
    // It could not leave: freezing has locked the field.
    if (cell.value === GONE && !known) [cell.value, cell.node] = [VACANT, undefined];
    let { value } = cell;
    if (value === BUSY) return reenter(place, self, args);

    const reason = whyStale(cell, self, true);
    // A kept error is over, and the next run overwrites the sources that would tell its readers.
    if (reason && value === VACANT && cell.node) cell.node.version++;
    if (reason && value !== VACANT && isIntact(place, cell, value)) {
      // Only `@tracked` promises readers that they hear of what an option finds.
      if (cell.node && reason !== 'outdated' && !state.expiry?.announce(cell, self)) {
        cell.node = void release(cell.node);
      }
      evict(place, reason, cell);
      value = VACANT;
    }
    // The checks and `dispose` are the user's code, which may have changed the slot.
    if (!isIntact(place, cell, value)) {
      return isRetry ? runUncached(place, self, args) : open(place, undefined, self, args, true);
    }
    if (value !== VACANT) return [serve(place, cell, self, args)];
    return (reason ? undefined : failAgain(place, cell, self)) ?? markBusy(place, cell);
  }

  function runUncached(place: Place, self: unknown, args: Args): [unknown] {
    missed?.(place);
    return [run(self, args)];
  }

  function markBusy(place: Place, cell: Cell | undefined): Cell {
    missed?.(place);
    state.inspector?.began(member, place);
    if (cell !== undefined) {
      if (cell.notes.failure) cell.notes.failure = undefined;
      cell.value = BUSY;
      return cell;
    }
    const mark = locate && !hasNotes && !state.inspector ? busy : newCell(BUSY);
    try {
      slot(place, mark);
    } catch (error) {
      thrown[thrown.length] = place;
      throw error;
    }
    return mark;
  }

  /** Gives a failure that still holds, so that the body does not run a second time for it. */
  function failAgain(place: Place, cell: Cell, self: unknown): [unknown] | undefined {
    const polled = tracking.failure;
    const isPolled = polled !== undefined && polled.node === cell.node;
    if (!isPolled && !cell.notes.failure?.lasts()) return undefined;
    if (tracking.current !== undefined) addReader(place, cell, self);
    if (!isPolled) return [cell.notes.failure!.give()];
    tracking.failure = undefined;
    throw polled.error;
  }

  /** A read of a slot that is being computed. A method may call itself, and the outer result is kept. */
  function reenter(place: Place, self: unknown, args: Args): [unknown] {
    if (member.flags & METHOD) return runUncached(place, self, args);
    // A reader that catches this depends on all that the unfinished computation reads.
    const node = (cellAt(place).node ??= new Node());
    node.member = member;
    observe(node).version++;
    throw cycleError(member, place);
  }

  /** The slot's own cell, made if it has none. */
  function cellAt(place: Place): Cell {
    const held = slot(place, ABSENT);
    let cell = cellIn(held);
    if (!cell || cell === busy)
      slot(place, (cell = newCell(held === undefined ? VACANT : valueIn(held))));
    return cell;
  }

  // The end of a computation

  const refusal = (cell: Cell, value: unknown): Reason | undefined =>
    state.enabled && !isGenerator(value) ? refuses?.(cell, value) : 'refused';

  /**
   * Ends a computation, and gives what readers get.
   *
   * @param reader What `tracking.current` was at its end.
   * @param value Its result, or if it `threw` the error.
   */
  function settle(
    place: Place,
    marked: Cell,
    reader: Node | undefined,
    self: unknown,
    args: Args,
    value: unknown,
    threw?: boolean,
  ): unknown {
    // The usual end of being computed again: the same node, and another plain value.
    const isSame = isBare && reader === marked.node && reader?.count && !reader.failed;
    if (
      isSame &&
      !threw &&
      marked.value === BUSY &&
      state.enabled &&
      !state.inspector &&
      isPlain(value)
    ) {
      end(reader!, true, value);
      return (marked.value = value);
    }
    state.inspector?.ended(member, place, threw ? undefined : reader);
    const cell = marked === busy && valueIn(slot(place, ABSENT)) === BUSY ? cellAt(place) : marked;
    // If not, it was invalidated or primed meanwhile.
    let wanted = cell !== busy && isIntact(place, cell, BUSY);
    if (!wasRecorded(reader)) return (wanted && evict(place, 'refused'), value);

    let reason: Reason | undefined = 'failed';
    if (wanted && threw) hooks.failed?.(place, cell, value);
    else if (wanted) {
      const other = computed?.(cell, value, self, args, place);
      if (other) value = other[0];
      reason = refusal(cell, value);
    }
    // Those hooks run the user's code.
    if (hasOptions) wanted &&= isIntact(place, cell, BUSY);
    const kept = wanted && !reason;
    const result = kept ? watched(place, value, reader) : value;

    const mayBeCaught = threw && wanted && (tracking.current ?? cell.notes.failure);
    if (reader === NO_NODE && (mayBeCaught || member.flags & TRACKED)) {
      (reader = new Node()).checked = COMPUTING;
    }
    const node = reader === NO_NODE ? undefined : reader;
    if (node) {
      node.member = member;
      if (!wanted) node.checked = OUTDATED;
      if (threw) noteFailure(node, value);
      else if (!isPromise(value)) recover(node);
      end(node, kept, kept ? result : undefined);
    }
    if (wanted) {
      attach(cell, node, self, args);
      if (cell.node && tracking.current !== undefined) followed?.(place, cell, self);
      if (reason) lapse(place, cell, reason);
      else fill(place, cell, result, value, self, args);
    }
    ended?.(cell, result);
    return result;
  }

  function fail(
    place: Place,
    cell: Cell,
    reader: Node | undefined,
    self: unknown,
    args: Args,
    error: unknown,
  ): unknown {
    // It has ended already if the error is from `dispose`.
    if (!reader || reader.checked < 0) settle(place, cell, reader, self, args, error, true);
    releaseThrown();
    return unwinding(member, place, error);
  }

  function releaseThrown(): void {
    for (const place of thrown) {
      if (valueIn(slot(place, ABSENT)) !== BUSY) continue;
      const cell = cellAt(place);
      if (cell.node?.checked === COMPUTING) retire(cell.node);
      lapse(place, cell, 'failed');
    }
    thrown = [];
  }

  const repeat = (node: Node): unknown => compute(node.cell as Cell, node.self);

  /** Gives a cell its node, if that has anything to follow. */
  function attach(cell: Cell, node: Node | undefined, self: unknown, args: Args): void {
    const before = cell.node;
    if (node && !isSource(node)) node = undefined;
    if (before === node) return;
    // Those who read it, as in a cycle, are outdated. A watch on them must still hear of changes.
    if (before) {
      release(before).checked = OUTDATED;
      if (node) before.count = before.sources.push(node, -1);
    }
    cell.node = node;
    if (!node) return;
    node.cell = cell;
    node.self = self;
    node.again = repeat;
    remember?.(node, self, args);
  }

  /** @param args Missing if the value was not computed. */
  function fill(
    place: Place,
    cell: Cell,
    result: unknown,
    value: unknown,
    self: unknown,
    args?: Args,
  ): void {
    const needsCell =
      hasNotes ||
      // Its rejection must count even if freezing has locked the field by then.
      (hasOptions && !locate && isPromise(result)) ||
      cell.node ||
      cell.notes.source ||
      state.inspector ||
      result === undefined ||
      cellIn(result);
    cell.value = needsCell ? result : GONE;
    if (!needsCell) slot(place, result);
    filled?.(place, needsCell ? cell : result, result, value);
    state.inspector?.filled(member, place, cell, self, args);
  }

  // A promise

  /** What readers get for a value. */
  const watched = (place: Place, value: unknown, node: Node | undefined): unknown =>
    isPromise(value)
      ? derive(value, place, onRejected, hooks.fulfilled || node?.failed ? onFulfilled : undefined)
      : value;

  function onRejected(place: Place, promise: unknown, error: unknown): void {
    if (valueIn(slot(place, ABSENT)) !== promise) return;
    const cell = cellAt(place);
    if (cell.node) cell.node.failed = true;
    notesOf(cell).failure = holdForReact(promise);
    hooks.failed?.(place, cell, error, promise);
    lapse(place, cell, 'failed');
  }

  function onFulfilled(place: Place, promise: unknown, result: unknown): void {
    const cell = cellIn(slot(place, ABSENT));
    if (!cell || cell.value !== promise) return;
    recover(cell.node);
    let reason: Reason | undefined = 'failed';
    try {
      reason = hooks.fulfilled?.(cell, result);
    } finally {
      if (reason && isIntact(place, cell, promise)) lapse(place, cell, reason);
    }
  }

  // The way out

  /** For a result that turns out not to be cached. It is not disposed of, and its readers stay. */
  function lapse(place: Place, cell: Cell, reason: Reason): void {
    if (cell.node) cell.node.kept = false;
    evict(place, reason, cell, []);
    if (cell.node ?? cell.notes.source ?? cell.notes.failure) hooks.lapsed?.(place, cell);
    else evict(place, reason);
  }

  const evict: Lifecycle['evict'] = (place, reason, staying, leaving) => {
    const held = staying ?? (slots.quick ?? slot)(place, undefined);
    // Nothing needs to hear of a bare getter's plain value.
    if (isBare && typeof held !== 'function' && state.inspector === undefined)
      return held !== undefined;
    return held !== undefined && held !== ABSENT && announce(place, held, reason, staying, leaving);
  };

  const announce = apart(
    (place: Place, held: unknown, reason: Reason, staying?: Cell, leaving?: unknown[]): boolean => {
      const value = valueIn(held);
      const cell = cellIn(held);
      state.inspector?.left(member, place, reason, cell?.node);
      if (cell !== undefined && cell !== busy) {
        cell.value = staying ? VACANT : GONE;
        if (!staying) {
          retire(cell.node && release(cell.node));
          outdate(cell.notes.source);
        }
      }
      if (!isValue(value)) return false;
      if (left?.(place, value, reason, cell)) return true;
      if (leaving) leaving.push(value);
      else dispose?.([value]);
      return true;
    },
  );

  // What the user asks for

  function replace(
    place: Place,
    cell: Cell,
    value: unknown,
    node: Node | undefined,
    self: unknown,
    args: Args,
  ): unknown {
    const leaving: unknown[] = [];
    evict(place, 'replaced', cell, leaving);
    retire(cell.node && release(cell.node));
    const result = watched(place, value, node);
    if (node) [node.kept, node.value] = [true, result];
    cell.node = cell.notes.failure = undefined;
    attach(cell, node, self, args);
    fill(place, cell, result, value, self);
    dispose?.(leaving, [result]);
    return result;
  }

  function put(self: unknown, value: unknown, args: Args = NO_ARGS): void {
    const place = locate?.(self, args) ?? (self as Place);
    const cell = cellAt(place);
    let reason: Reason | undefined = 'failed';
    try {
      prepare?.(cell, self, args, true);
      reason = refusal(cell, value);
    } finally {
      if (reason) evict(place, reason);
    }
    if (reason || cell.value === GONE) return;
    outdate(cell.notes.source);
    const node = state.tracker?.primed(member, cell.node);
    quieten(replace(place, cell, value, node, self, args), value);
  }

  function peek(self: unknown, place: Place = self as Place): ReturnType<Lifecycle['peek']> {
    const held = slot(place, ABSENT);
    const value = valueIn(held);
    const cell = cellIn(held);
    if (!cell) return held === undefined ? undefined : { value };
    const holds = isValue(value) && !whyStale(cell, self) && isIntact(place, cell, value);
    return holds && !hooks.aged?.(cell) ? { value, node: cell.node } : undefined;
  }

  return { read: compute.bind(undefined, undefined), hit, peek, put, replace, evict, newCell };
}
