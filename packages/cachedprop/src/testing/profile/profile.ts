import { state } from '../../program/state.ts';
import { setProfiler } from '../inspectors.ts';
import { createProfiler } from './profiler.ts';
import { Tally, type ProfileRow } from './tally.ts';

export interface Profile {
  /** A row for each member that was read, the most time computing first. Fit for `console.table`. */
  report(this: void): ProfileRow[];
  /** Ends the counting. `report` still works. */
  stop(this: void): void;
}

/**
 * Counts each cached member's hits and computations from now on, with their time and their causes.
 *
 * @example
 * const { report, stop } = profile();
 * render(model);
 * stop();
 * console.table(report());
 */
export function profile(): Profile {
  const profiler = state.profiler ?? createProfiler();
  const tally = new Tally();
  profiler.tallies.add(tally);
  setProfiler(profiler);
  return {
    report: () => tally.report(),
    stop() {
      if (profiler.tallies.delete(tally) && !profiler.tallies.size) setProfiler(undefined);
    },
  };
}
