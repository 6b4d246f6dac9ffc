import { cycleError, unwinding } from '../cache/cycle.ts';
import { refuse } from '../language/errors.ts';
import { mayStore } from '../language/values.ts';
import { nameOf } from '../program/member.ts';
import { isObject } from '../language/objects.ts';
import { isPromise, watch, type Watcher } from '../language/promises.ts';
import { Node, observe, outdate, shared, tracking } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { record } from '../graph/untracked.ts';
import type { Policy, PolicyMember } from '../cache/policy-member.ts';
import type { Table } from '../cache/table.ts';
import { excludes, isFunction, needsGetter, type Option } from './option.ts';

/** One of the framework's computeds, and what its latest run left. */
export interface Cell extends Table {
  read(): unknown;
  /** The tracked state that its latest run read. It is the same node for every run. */
  node: Node;
  running?: boolean;
  /** What the computed holds after a throw. Some frameworks would serve the value before it. */
  failure?: { error: unknown };
  /** The result must not be served again, so the next read starts a new computed. */
  spent?: boolean;
}

type Framework = (() => unknown) | { value?: unknown; get?(): unknown };

const spendIfRejected: Watcher<Cell> = {
  forget(cell, promise) {
    if (cell.value === promise) cell.spent = true;
  },
};

/** What the framework runs, whenever it likes. */
function run(member: PolicyMember, self: object, cell: Cell): unknown {
  // The run makes the node fresh, so its readers must learn now of what had outdated it.
  if (!holds(cell.node)) cell.node.version++;
  cell.running = true;
  try {
    const value = record(cell.node, () => member.compute(self, []));
    cell.spent = !mayStore(value);
    return (cell.value = isPromise(value) ? watch(value, spendIfRejected, cell) : value);
  } catch (error) {
    return (cell.failure = { error: unwinding(member, cell, error) });
  } finally {
    cell.running = false;
  }
}

function createCell(member: PolicyMember, self: object): Cell {
  const cell = { node: new Node() } as Cell;
  cell.node.member = member;
  const { computed } = member.policy;
  const made = computed!(() => run(member, self, cell)) as Framework;
  if (typeof made === 'function') cell.read = made;
  else if (isObject(made) && typeof made.get === 'function') cell.read = () => made.get!();
  else if (isObject(made) && 'value' in made) cell.read = () => made.value;
  else {
    refuse(
      nameOf(member),
      'option "computed" must return a function, or an object with `value` or `get()`.',
    );
  }
  // Vue before 3.5 would stop it with the component that read it first, and other readers with it.
  const { effect } = made as { effect?: { stop?: unknown } };
  if (effect?.stop) effect.stop = () => {};
  return cell;
}

export const computedOption: Option<'computed'> = {
  name: 'computed',
  expected: 'a function',
  accepts: isFunction,
  apply(member) {
    needsGetter(member, 'computed');
    const others = (Object.keys(member.policy) as (keyof Policy)[]).filter(
      (name) => name !== 'computed' && name !== 'name' && name !== 'around',
    );
    excludes(member, 'computed', others, 'the framework keeps the value');

    // Every read must reach the framework.
    member.steps.outside = () => undefined;
    member.call = (receiver) => {
      const self = receiver as object;
      let cell = member.load(self) as Cell | undefined;
      if (cell?.running) throw cycleError(member, cell);
      if (!cell || cell.spent || !holds(cell.node, true)) {
        const source = cell?.source;
        member.save(self, (cell = createCell(member, self)));
        if (source) cell.source = source;
      }
      const value = cell.read();
      // Even if it has read no tracked state: the framework's next run may, and tell no reader.
      if (tracking.current !== undefined && shared.tracker) {
        observe(cell.node);
        if (cell.node.count) cell.source = observe(cell.source);
      }
      if (!cell.failure || value !== cell.failure) return value;
      cell.spent = true;
      throw cell.failure.error;
    };
    member.drop = (self) => {
      outdate(member.load(self)?.source);
      member.save(self, undefined);
    };
    member.peek = member.put = () =>
      refuse(
        nameOf(member),
        "its value is in the framework's computed, which can only be read. Read it, or use invalidate.",
      );
  },
};
