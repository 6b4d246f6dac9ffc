// The life of every cached value. `compute` serves a slot or fills it, and `evict` empties it.
// Getters, methods and memoized functions differ only in where their slots are, and options only
// add hooks. `life` is the member's record of both (`life.ts`). The usual cases are also in
// `shortcuts.ts`, for speed alone.
import { COMPUTING, NO_NODE, Node, OUTDATED, begin, dismiss, end } from '../graph/node.ts';
import { isFresh, isSource, noteFailure, observe, outdate, recover } from '../graph/node.ts';
import { needsWork, release, retire, tracking, wasRecorded } from '../graph/node.ts';
import { derive, isPromise, quieten } from '../language/promises.ts';
import { isGenerator, same } from '../language/values.ts';
import { ABSENT } from '../program/field.ts';
import { METHOD } from '../program/member.ts';
import { state } from '../program/state.ts';
import { BUSY, GONE, VACANT, cellIn, endRejection, followRejection } from './cell.ts';
import { isValue, notesOf, valueIn, type Cell } from './cell.ts';
import { cycleError, unwinding } from './cycle.ts';
import { NO_ARGS, type Args, type Place, type Reason } from './hooks.ts';
import { cellAt, heldAt, isIntact, isTracked, markBusy, type Life } from './life.ts';
import { holdForReact } from './react-use.ts';
import { endQuickly, startQuickly } from './shortcuts.ts';
import { endWait, isDoneWaiting, waitFor } from './waiters.ts';

// In CommonJS and some bundles, reading an import is a call, which a stack overflow would cut short.
const graph = tracking;
const noNode = NO_NODE;

// A read

/**
 * Gives the cached value, or else computes and caches it. The body runs from here, so a member adds
 * one frame to a stack trace.
 *
 * @param known The slot's cell, if the caller has it.
 * @param why The reason that its value is stale, if the caller has found one.
 */
export function compute(
  life: Life,
  known: Cell | undefined,
  why: Reason | undefined,
  self: unknown,
  ...args: Args
): unknown {
  const { locate, body, thrown } = life;
  const place = locate === undefined ? (self as Place) : locate(self, args);
  const cell = startQuickly(life, place, known) ?? open(life, place, known, why, self, args);
  if (typeof cell !== 'function') return cell[0];
  let outer: Node | undefined;
  let reader: Node | undefined = noNode;
  let running = false;
  try {
    state.unseen?.look(self, args);
    // What `deps` reads counts for the computation around this one.
    life.begin?.(cell, self, args);
    outer = graph.current;
    running = true;
    if (cell.node === undefined) graph.current = noNode;
    else begin(cell.node);
    // With an empty literal, V8 calls the body directly.
    const value =
      args.length === 0 ? Reflect.apply(body, self, []) : Reflect.apply(body, self, args);
    reader = graph.current;
    graph.current = outer;
    running = false;
    if (endQuickly(life, place, cell, reader, value)) return value;
    return settle(life, place, cell, reader, self, args, value);
  } catch (error) {
    if (running) {
      reader = graph.current;
      graph.current = outer;
    }
    thrown[thrown.length] = place;
    // It has ended already if the error is from `dispose`.
    if (!reader || reader.checked < 0) settle(life, place, cell, reader, self, args, error, true);
    releaseThrown(life);
    throw unwinding(life.member, place, error);
  }
}

/** A read of a getter whose field holds this cell. Most need no poll, and nothing hears of them. */
export function hit(life: Life, self: unknown, cell: Cell): unknown {
  const { value, node } = cell;
  const isUnseen =
    graph.current === undefined && state.inspector === undefined && life.served === undefined;
  if (!isUnseen || typeof value === 'symbol' || (node !== undefined && needsWork(node))) {
    return check(life, self, cell);
  }
  if (life.stale === undefined) return value;
  const reason = life.stale(cell, self);
  return reason === undefined && cell.value === value ? value : check(life, self, cell, reason);
}

/** Any other. `why` is the reason that the value is stale, if `hit` has found one. */
function check(life: Life, self: unknown, cell: Cell, why?: Reason): unknown {
  const { value } = cell;
  if (isValue(value)) {
    const reason = why ?? whyStale(life, cell, self, true);
    // Those checks run the user's code, which may have dropped or replaced the value.
    if (same(cell.value, value)) {
      if (reason !== undefined) return compute(life, cell, reason, self);
      return serve(life, self as Place, cell, self, NO_ARGS);
    }
  }
  return compute(life, cell.value === VACANT ? cell : undefined, undefined, self);
}

function serve(life: Life, place: Place, cell: Cell, self: unknown, args: Args): unknown {
  const { value } = cell;
  if (graph.current !== undefined) addReader(life, place, cell, self);
  state.inspector?.hit(life.member, cell, self, args);
  life.served?.(place, cell, self, args);
  return value;
}

/** Makes the running computation depend on a slot, if that follows anything. */
function addReader(life: Life, place: Place, cell: Cell, self: unknown): void {
  const { node, notes } = cell;
  if (node !== undefined) {
    observe(node);
    if (!node.isStandby) life.followed?.(place, cell, self);
  }
  if (notes.pending !== undefined) waitFor(notes.pending, life.member, place);
}

/** Without `recompute`, it is a reason too that a member which this one read must run first. */
function whyStale(
  { stale }: Life,
  cell: Cell,
  self: unknown,
  recompute?: boolean,
): Reason | undefined {
  const reason =
    stale && (cell.value !== VACANT || cell.notes.failure) ? stale(cell, self) : undefined;
  return (
    reason ?? (cell.node === undefined || isFresh(cell.node, recompute) ? undefined : 'outdated')
  );
}

/** Gives the answer, boxed, or else the cell to compute in, which is then busy. */
function open(
  life: Life,
  place: Place,
  known: Cell | undefined,
  why: Reason | undefined,
  self: unknown,
  args: Args,
  isRetry?: boolean,
): [unknown] | Cell {
  if (life.thrown.length) releaseThrown(life);
  const held = known ?? heldAt(life, place);
  const cell = cellIn(held);
  if (cell !== undefined) {
    // It could not leave: freezing has locked the field.
    if (cell.value === GONE) [cell.value, cell.node] = [VACANT, undefined];
    let { value } = cell;
    if (value === BUSY) return reenter(life, place, cell, self, args);
    const reason = why ?? whyStale(life, cell, self, true);
    if (reason && isIntact(life, place, cell, value)) {
      expire(life, place, cell, reason, self);
      value = VACANT;
    }
    // The checks and `dispose` are the user's code, which may have changed the slot.
    if (!isIntact(life, place, cell, value)) {
      if (isRetry) return runUncached(life, place, self, args);
      return open(life, place, undefined, undefined, self, args, true);
    }
    if (value !== VACANT) return [serve(life, place, cell, self, args)];
    const failure = !reason && failAgain(life, place, cell, self);
    if (failure) return failure;
  } else if (held !== undefined) {
    life.served?.(place, held, self, args);
    return [held];
  }
  life.missed?.(place);
  state.inspector?.began(life.member, place);
  if (cell === undefined) {
    return markBusy(life, place, life.slots.swap) ?? [Reflect.apply(life.body, self, args)];
  }
  if (cell.notes.failure) cell.notes.failure = undefined;
  cell.value = BUSY;
  return cell;
}

/** Takes what is stale out of a cell. */
function expire(life: Life, place: Place, cell: Cell, reason: Reason, self: unknown): void {
  const { node } = cell;
  // A kept error is over, and the next run overwrites the sources that would tell its readers.
  if (cell.value === VACANT) return void (node && node.version++);
  // Only `@tracked` promises readers that they hear of what an option finds.
  if (reason !== 'outdated' && node && !state.expiry?.announce(cell, self)) {
    cell.node = void release(node);
  }
  evict(life, place, reason, cell);
}

function runUncached(life: Life, place: Place, self: unknown, args: Args): [unknown] {
  life.missed?.(place);
  return [Reflect.apply(life.body, self, args)];
}

/** Gives a failure that still holds, so that the body does not run a second time for it. */
function failAgain(life: Life, place: Place, cell: Cell, self: unknown): [unknown] | undefined {
  const polled = graph.failure;
  const isPolled = polled !== undefined && polled.node === cell.node;
  if (!isPolled && !cell.notes.failure?.lasts()) return undefined;
  if (graph.current !== undefined) addReader(life, place, cell, self);
  if (isPolled) {
    graph.failure = undefined;
    throw polled.error;
  }
  const promise = cell.notes.failure!.give();
  if (graph.current !== undefined) awaitSuccess(life, place);
  return [promise];
}

/** A read of a slot that is being computed. A method may call itself, and the outer result is kept. */
function reenter(life: Life, place: Place, busy: Cell, self: unknown, args: Args): [unknown] {
  const { member } = life;
  if (member.flags & METHOD) {
    try {
      return runUncached(life, place, self, args);
    } finally {
      // The reader has what this run read as its own sources, and must hear of an invalidation too.
      if (graph.current?.count) life.followed?.(place, busy, self);
    }
  }
  // A reader that catches this depends on all that the unfinished computation reads.
  const node = (cellAt(life, place).node ??= new Node());
  node.member = member;
  observe(node).version++;
  throw cycleError(member, place);
}

// The end of a computation

const refusal = (life: Life, cell: Cell, value: unknown): Reason | undefined =>
  state.enabled && !isGenerator(value) ? life.refuses?.(cell, value) : 'refused';

/**
 * Ends a computation, and gives what readers get.
 *
 * @param reader What `tracking.current` was at its end.
 * @param value Its result, or if it `threw` the error.
 */
function settle(
  life: Life,
  place: Place,
  marked: Cell,
  reader: Node | undefined,
  self: unknown,
  args: Args,
  value: unknown,
  threw?: boolean,
): unknown {
  const { member, busy } = life;
  state.inspector?.ended(member, place, threw ? undefined : reader);
  const cell =
    marked === busy && valueIn(heldAt(life, place)) === BUSY ? cellAt(life, place) : marked;
  // If not, it was invalidated or primed meanwhile.
  let wanted = cell !== busy && isIntact(life, place, cell, BUSY);
  if (!wasRecorded(reader)) return (wanted && evict(life, place, 'refused'), value);

  let reason: Reason | undefined = 'failed';
  if (wanted && threw) life.hooks.failed?.(place, cell, value);
  else if (wanted) {
    const other = life.computed?.(cell, value, self, args, place);
    if (other) value = other[0];
    reason = refusal(life, cell, value);
  }
  // Those hooks run the user's code.
  if (life.hasOptions) wanted &&= isIntact(life, place, cell, BUSY);
  const kept = wanted && !reason;
  const result = kept ? watched(life, place, cell, value) : value;

  const mayBeCaught = threw && wanted && (graph.current ?? cell.notes.failure);
  if (reader === noNode && (mayBeCaught || isTracked(life))) {
    (reader = new Node()).checked = COMPUTING;
  }
  const node = reader === noNode ? undefined : reader;
  if (node !== undefined) {
    node.member = member;
    if (!wanted) node.checked = OUTDATED;
    if (threw) noteFailure(node, value);
    else recover(node);
    end(node, kept, kept ? result : undefined);
  }
  if (wanted) {
    attach(life, cell, node, self, args);
    if (graph.current !== undefined) addReader(life, place, cell, self);
    if (reason) lapse(life, place, cell, reason);
    else fill(life, place, cell, result, value, self, args);
  }
  life.ended?.(cell, result);
  return result;
}

function releaseThrown(life: Life): void {
  for (const place of life.thrown) {
    if (valueIn(heldAt(life, place)) !== BUSY) continue;
    const cell = cellAt(life, place);
    if (cell.node?.checked === COMPUTING) retire(cell.node);
    lapse(life, place, cell, 'failed');
  }
  life.thrown.length = 0;
}

/** Gives a cell its node, if that has anything to follow. */
function attach(life: Life, cell: Cell, node: Node | undefined, self: unknown, args: Args): void {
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
  node.again = life.repeat;
  life.hooks.remember?.(node, self, args);
}

/** Whether a hit on its value has anything to check or to tell. If not, the slot holds just that. */
const isNeeded = (life: Life, { node, notes }: Cell): boolean =>
  life.hasNotes || !!(node ?? notes.source ?? notes.pending ?? state.inspector);

/** @param args Missing if the value was not computed. */
function fill(
  life: Life,
  place: Place,
  cell: Cell,
  result: unknown,
  value: unknown,
  self: unknown,
  args?: Args,
): void {
  const needsCell = isNeeded(life, cell) || result === undefined || typeof result === 'function';
  cell.value = needsCell ? result : GONE;
  if (!needsCell) life.slots.swap(place, result);
  if (cell.notes.pending === undefined) endRejection(cell);
  life.filled?.(place, needsCell ? cell : result, result, value);
  state.inspector?.filled(life.member, place, cell, self, args);
}

// A promise

/** What readers get for a value that is about to be cached. */
function watched(life: Life, place: Place, cell: Cell, value: unknown): unknown {
  if (!isPromise(value)) return value;
  const handlers = [onRejected.bind(undefined, life), onFulfilled.bind(undefined, life)] as const;
  return (notesOf(cell).pending = derive(value, place, ...handlers));
}

function onFulfilled(life: Life, place: Place, promise: object, result: unknown): void {
  const cell = cellIn(heldAt(life, place));
  if (cell?.value !== promise) return endWait(promise);
  let reason: Reason | undefined;
  try {
    reason = life.hooks.fulfilled?.(cell, result);
  } catch (error) {
    // The promise rejects with this, but it is no failure of the body's.
    if (isIntact(life, place, cell, promise)) lapse(life, place, cell, 'failed');
    endWait(promise, () => awaitSuccess(life, place));
    throw error;
  }
  endWait(promise);
  if (!isIntact(life, place, cell, promise)) return;
  notesOf(cell).pending = undefined;
  endRejection(cell);
  if (cell.node && isDoneWaiting(cell.node)) {
    // With no sources, it lets its readers be done too.
    release(cell.node).count = 0;
    cell.node = undefined;
  }
  if (reason) return lapse(life, place, cell, reason);
  try {
    if (!isNeeded(life, cell)) life.slots.quick?.(place, promise);
  } catch {
    // Freezing has locked the field, so the cell stays there.
  }
}

function onRejected(life: Life, place: Place, promise: object, error: unknown): void {
  if (valueIn(heldAt(life, place)) === promise) {
    const cell = cellAt(life, place);
    notesOf(cell).failure = holdForReact(promise);
    life.hooks.failed?.(place, cell, error, promise);
    lapse(life, place, cell, 'failed');
  }
  endWait(promise, () => awaitSuccess(life, place));
}

/** Makes the running computation, which may have caught a rejection, depend on the next success. */
function awaitSuccess(life: Life, before: Place): void {
  const place = life.hooks.rejoin?.(before) ?? before;
  const isEmpty = heldAt(life, place) === undefined;
  const cell = cellAt(life, place);
  followRejection(cell);
  // A later computation may have succeeded already.
  if (isValue(cell.value) && !cell.notes.pending) endRejection(cell);
  if (isEmpty) life.hooks.lapsed?.(place, cell, 'failed');
}

// The way out

/** For a result that turns out not to be cached. It is not disposed of, and its readers stay. */
function lapse(life: Life, place: Place, cell: Cell, reason: Reason): void {
  if (cell.node) cell.node.kept = false;
  evict(life, place, reason, cell, []);
  const { source, failure, rejection } = cell.notes;
  if (cell.node ?? source ?? failure ?? rejection) life.hooks.lapsed?.(place, cell, reason);
  else evict(life, place, reason);
}

/**
 * Takes the value out of a slot, and says whether there was one. It also keeps a running
 * computation's result from entering it.
 *
 * @param staying The slot's cell, if that is to stay there.
 * @param leaving Takes the value, for a caller that disposes of it later or not at all.
 */
export function evict(
  life: Life,
  place: Place,
  reason: Reason,
  staying?: Cell,
  leaving?: unknown[],
): boolean {
  const held = staying ?? (life.slots.quick ?? life.slots.swap)(place, undefined);
  if (held === undefined || held === ABSENT) return false;
  const value = valueIn(held);
  const cell = cellIn(held);
  state.inspector?.left(life.member, place, reason, cell?.node);
  if (cell !== undefined && cell !== life.busy) {
    cell.value = staying ? VACANT : GONE;
    if (cell.notes.pending !== undefined) cell.notes.pending = undefined;
    if (!staying) {
      dismiss(cell.node);
      outdate(cell.notes.source);
      endRejection(cell);
    }
  }
  if (!isValue(value)) return false;
  if (life.left?.(place, value, reason, cell)) return true;
  if (leaving) leaving.push(value);
  else life.dispose?.([value]);
  return true;
}

// What the user asks for

/** Caches a value in place of the one in the slot's own cell, and gives what readers get. */
export function replace(
  life: Life,
  place: Place,
  cell: Cell,
  value: unknown,
  node: Node | undefined,
  self: unknown,
  args: Args,
): unknown {
  const leaving: unknown[] = [];
  evict(life, place, 'replaced', cell, leaving);
  dismiss(cell.node);
  const result = watched(life, place, cell, value);
  if (node) [node.kept, node.value] = [true, result];
  cell.node = cell.notes.failure = undefined;
  attach(life, cell, node, self, args);
  fill(life, place, cell, result, value, self);
  life.dispose?.(leaving, [result]);
  return result;
}

/** Caches a value that the user gives. */
export function put(life: Life, self: unknown, value: unknown, args: Args = NO_ARGS): void {
  const place = life.locate?.(self, args) ?? (self as Place);
  const cell = cellAt(life, place);
  let reason: Reason | undefined = 'failed';
  try {
    life.begin?.(cell, self, args, true);
    reason = refusal(life, cell, value);
  } finally {
    if (reason) evict(life, place, reason);
  }
  if (reason || cell.value === GONE) return;
  outdate(cell.notes.source);
  const node = state.tracker?.primed(life.member, cell.node);
  quieten(replace(life, place, cell, value, node, self, args), value);
}

/** A fresh value, boxed. It computes and drops nothing. */
export function peek(
  life: Life,
  self: unknown,
  place: Place = self as Place,
): { value: unknown; node?: Node | undefined } | undefined {
  const held = heldAt(life, place);
  const value = valueIn(held);
  const cell = cellIn(held);
  if (!cell) return held === undefined ? undefined : { value };
  const holds = isValue(value) && !whyStale(life, cell, self) && isIntact(life, place, cell, value);
  return holds && !life.hooks.aged?.(cell) ? { value, node: cell.node } : undefined;
}
