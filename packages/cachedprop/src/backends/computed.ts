// The slot holds one of a framework's computeds, and the framework holds the value.
import { cellIn, endRejection, followRejection, notesOf, type Cell } from '../cache/cell.ts';
import { cycleError, unwinding } from '../cache/cycle.ts';
import { inField } from '../cache/getter.ts';
import { NO_ARGS } from '../cache/hooks.ts';
import { inspected } from '../cache/inspector.ts';
import { endWait, waitFor } from '../cache/waiters.ts';
import { Node, observe, outdate } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { record } from '../graph/untracked.ts';
import { refuse } from '../language/errors.ts';
import { isObject } from '../language/objects.ts';
import { derive, isPromise } from '../language/promises.ts';
import { isGenerator } from '../language/values.ts';
import { excludes, isFunction, needsGetter } from '../planning/option.ts';
import type { Backend, Option, WithPolicy } from '../planning/option.ts';
import { ABSENT } from '../program/field.ts';
import { nameOf, type Policy } from '../program/member.ts';
import { state, tracking } from '../program/state.ts';

/** One of the framework's computeds, and what its latest run left. */
interface Handle {
  read(): unknown;
  /** The tracked state that its latest run read. It is the same node for every run. */
  node: Node;
  /** The cell that it came in. */
  cell: Cell;
  value?: unknown;
  /** `value`, while that is a promise that has not settled. */
  pending?: object | undefined;
  running?: boolean;
  /** What the computed holds after a throw. Some frameworks would serve the value before it. */
  failure?: { error: unknown };
  /** Why the result must not be served again. The next read then starts a new computed. */
  spent?: 'failed' | 'refused' | undefined;
}

type Framework = (() => unknown) | { value?: unknown; get?(): unknown };

function onRejected(handle: Handle, promise: object): void {
  const isCurrent = handle.value === promise && handle.cell.value === handle;
  if (isCurrent) handle.spent = 'failed';
  endWait(promise, (waiter) => (isCurrent ? followRejection(handle.cell) : outdate(waiter)));
}

function onFulfilled(handle: Handle, promise: object): void {
  endWait(promise);
  if (handle.value !== promise) return;
  handle.pending = undefined;
  endRejection(handle.cell);
}

/** What the framework runs, whenever it likes. */
function run(member: WithPolicy, self: object, handle: Handle): unknown {
  const { node, cell } = handle;
  // The framework runs a computed again when state of its own has changed.
  if (node.run) state.inspector?.left(member, self, 'deps');
  // The run makes the node fresh, so its readers must learn now of what had outdated it.
  if (!holds(node)) node.version++;
  handle.running = true;
  try {
    const value = record(node, () => inspected(member, self, self, NO_ARGS));
    handle.spent = state.enabled && !isGenerator(value) ? undefined : 'refused';
    state.inspector?.filled(member, self, cell, self);
    handle.pending = isPromise(value) ? derive(value, handle, onRejected, onFulfilled) : undefined;
    if (!handle.pending) endRejection(cell);
    return (handle.value = handle.pending ?? value);
  } catch (error) {
    return (handle.failure = { error: unwinding(member, handle, error) });
  } finally {
    handle.running = false;
  }
}

function createHandle(member: WithPolicy, self: object, cell: Cell): Handle {
  const handle = { node: new Node(), cell } as Handle;
  handle.node.member = member;
  const { computed } = member.policy;
  const made = computed!(() => run(member, self, handle)) as Framework;
  if (typeof made === 'function') handle.read = made;
  else if (isObject(made) && typeof made.get === 'function') handle.read = () => made.get!();
  else if (isObject(made) && 'value' in made) handle.read = () => made.value;
  else {
    refuse(
      nameOf(member),
      'option "computed" must return a function, or an object with `value` or `get()`.',
    );
  }
  // Vue before 3.5 would stop it with the component that read it first, and other readers with it.
  const { effect } = made as { effect?: { stop?: unknown } };
  if (effect?.stop) effect.stop = () => {};
  return handle;
}

const inFramework: Backend = (member, body) => {
  const { newCell, drop, slots } = inField(member, body);
  const slot = slots!.swap;

  function cellOf(self: object): Cell {
    const before = cellIn(slot(self, ABSENT));
    const handle = before?.value as Handle | undefined;
    if (handle?.running) throw cycleError(member, handle);
    if (handle && !handle.spent && holds(handle.node, true)) return before!;
    if (handle) state.inspector?.left(member, self, handle.spent ?? 'outdated', handle.node);
    const cell = newCell(undefined);
    cell.value = createHandle(member, self, cell);
    if (before) cell.notes = notesOf(before);
    slot(self, cell);
    return cell;
  }

  function read(self: unknown): unknown {
    const cell = cellOf(self as object);
    const handle = cell.value as Handle;
    const { node } = handle;
    const before = node.run;
    const value = handle.read();
    if (before === node.run) state.inspector?.hit(member, cell, self);
    // Even if it has read no tracked state: the framework's next run may, and tell no reader.
    if (tracking.current !== undefined && state.tracker) {
      observe(node);
      if (node.count) notesOf(cell).source = observe(cell.notes.source);
    }
    const threw = handle.failure && value === handle.failure;
    if (tracking.current !== undefined) {
      if (threw) followRejection(cell);
      else if (handle.pending) waitFor(handle.pending, member, handle);
    }
    if (!threw) return value;
    handle.spent = 'failed';
    throw handle.failure!.error;
  }

  const unanswerable = (): never =>
    refuse(
      nameOf(member),
      "its value is in the framework's computed, which can only be read. Read it, or use invalidate.",
    );
  return { read, hit: read, peek: unanswerable, put: unanswerable, drop };
};

export const computedOption: Option<'computed'> = {
  name: 'computed',
  expected: 'a function',
  accepts: isFunction,
  plan(member) {
    needsGetter(member, 'computed');
    const others = (Object.keys(member.policy) as (keyof Policy)[]).filter(
      (name) => name !== 'computed' && name !== 'name' && name !== 'around',
    );
    excludes(member, 'computed', others, 'the framework keeps the value');
    return { backend: inFramework };
  },
};
