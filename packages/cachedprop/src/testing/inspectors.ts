// The lifecycle tells one inspector. `detectStale` and `profile` share that place here.
import type { Inspector } from '../cache/inspector.ts';
import { revise } from '../program/registry.ts';
import { state } from '../program/state.ts';
import type { Tally } from './profile/tally.ts';

export type Checker = Pick<Inspector, 'began' | 'ended' | 'filled' | 'hit'>;

export interface Profiler extends Inspector {
  /** One for each profile that is on, in any copy of the package. */
  tallies: Set<Tally>;
  /** Runs a check, whose time is no member's. */
  untimed(check: () => void): void;
}

/** Told after the inspector has changed. */
export const listeners: Set<() => void> = /* @__PURE__ */ new Set();

const ignore = (): void => {};

function both(profiler: Profiler, checker: Checker): Inspector {
  return {
    ...profiler,
    began(...event) {
      checker.began(...event);
      profiler.began(...event);
    },
    ended(...event) {
      profiler.ended(...event);
      checker.ended(...event);
    },
    filled(...event) {
      profiler.filled(...event);
      profiler.untimed(() => checker.filled(...event));
    },
    hit(...event) {
      profiler.hit(...event);
      profiler.untimed(() => checker.hit(...event));
    },
  };
}

const alone = (checker: Checker): Inspector => ({
  left: ignore,
  stored: ignore,
  polled: ignore,
  ...checker,
});

function install(): void {
  const { profiler } = state;
  const checker = state.checkers?.at(-1);
  state.inspector = checker ? (profiler ? both(profiler, checker) : alone(checker)) : profiler;
  // Compiled code must ask again whether it may clear a field by itself.
  revise();
  for (const listener of listeners) listener();
}

/** Only the latest is told. It gives the function that takes this one out again. */
export function addChecker(checker: Checker): () => void {
  const active = (state.checkers ??= []);
  active.push(checker);
  install();
  return () => {
    if (active.includes(checker)) active.splice(active.indexOf(checker), 1);
    install();
  };
}

export function setProfiler(profiler: Profiler | undefined): void {
  state.profiler = profiler;
  install();
}
