import { Failures } from '../backends/store/failures.ts';
import type { StorePlan } from '../backends/store/host.ts';
import type { Cell } from '../cache/cell.ts';
import { untracked } from '../graph/untracked.ts';
import { now } from '../language/clock.ts';
import { excludes, isFunction, type Option, type Plan } from '../planning/option.ts';
import type { WithPolicy } from '../planning/option.ts';
import { state } from '../program/state.ts';
import { hasDrifted } from './drift.ts';
import { milliseconds } from './ttl.ts';

/** `isRunning`: the options before this one have prepared the cell, and the body has not returned. */
type Noted = Cell<{ isRunning: boolean }>;

const stop = (cell: Noted): void => void (cell.notes.isRunning = false);

/** It never throws, since the caller must get the body's own error. */
function lifeOf(member: WithPolicy, error: unknown): number {
  const { errorTtl } = member.policy;
  try {
    // A cycle's error depends on where the read came in.
    if (!state.enabled || state.cycles.has(error as object)) return 0;
    if ((error as Error | undefined)?.name === 'AbortError') return 0;
    const life = typeof errorTtl === 'function' ? untracked(() => errorTtl(error)) : errorTtl;
    return milliseconds(member, 'errorTtl', life);
  } catch (problem) {
    console.warn(problem);
    return 0;
  }
}

export const errorTtlOption: Option<'errorTtl'> = {
  name: 'errorTtl',
  expected: 'a number of milliseconds from 0, or a function',
  accepts: (errorTtl) => isFunction(errorTtl) || (typeof errorTtl === 'number' && errorTtl >= 0),
  plan(member, _errorTtl, whole) {
    excludes(member, 'errorTtl', ['storage'], 'the property alone says what is cached');
    const holdError: Plan['holdError'] = (error) => {
      const [life, since] = [lifeOf(member, error), now()];
      // A clock that was set back ends it too.
      return life > 0 ? () => now() >= since && now() - since < life : undefined;
    };
    if (member.policy.store) {
      const stored: StorePlan = { failures: new Failures(member, holdError) };
      return stored;
    }
    return {
      holdError,
      isListed: true,
      begin: (cell: Noted, _self, _args, isPrimed) => void (cell.notes.isRunning = !isPrimed),
      computed: stop,
      ended: stop,
      failed(place, cell: Noted, error, promise) {
        const isOwn = promise ? !hasDrifted(cell) : cell.notes.isRunning && !whole.skippedBody?.();
        const holds = isOwn && holdError(error);
        if (!holds) return;
        const forReact = cell.notes.failure;
        cell.notes.failure = {
          lasts() {
            if (holds() || forReact?.lasts()) return true;
            state.inspector?.left(member, place, 'errorTtl');
            return false;
          },
          give() {
            if (promise) return promise;
            throw error;
          },
        };
      },
    };
  },
};
