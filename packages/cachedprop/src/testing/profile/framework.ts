import { state } from '../../program/state.ts';
import type { PolicyMember } from '../../cache/policy-member.ts';
import type { Cell } from '../../policies/computed.ts';
import { causeOfDrop, changedSource } from './causes.ts';
import { History } from './history.ts';
import type { Recorder } from './recorder.ts';

/** For a getter with `computed`, whose body runs when the framework likes. */
export function probeComputed(recorder: Recorder, member: PolicyMember): void {
  const history = new History();
  /** For each receiver: the cell of its latest computation. */
  const latest = new WeakMap<object, Cell>();
  const cellOf = (self: unknown): Cell | undefined => member.load(self as object) as Cell;

  function ownCause(before: Cell | undefined, cell: Cell | undefined): string | undefined {
    // The framework runs a computed again when state of its own has changed.
    if (before === cell) return 'deps';
    if (before?.spent) return state.enabled ? 'failed' : 'first';
    return before && changedSource(before.node);
  }

  recorder.wrap(member, 'compute', (compute) => (receiver, args) => {
    const self = receiver as object;
    const cell = cellOf(self);
    const cause = history.causeAt(self, [], ownCause(latest.get(self), cell));
    // A subscriber may run a computed that has been dropped.
    if (cell) {
      history.enter(self);
      latest.set(self, cell);
    }
    return recorder.time(member, cause, () => compute(self, args));
  });
  recorder.wrap(member, 'call', (call) => (self) => {
    const run = cellOf(self)?.node.run;
    const value = call(self);
    if (run && run === cellOf(self)?.node.run) recorder.hit(member, run);
    return value;
  });
  recorder.wrap(member, 'drop', (drop) => (self, reason) => {
    history.leave(causeOfDrop(reason), self);
    drop(self, reason);
  });
}
