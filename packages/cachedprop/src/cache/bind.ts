// Ties the lifecycle to one member.
import { BUSY, NO_NOTES, newNotes, type Cell } from './cell.ts';
import type { Declared } from './declared.ts';
import type { Args, Hooks, Run } from './hooks.ts';
import type { Life } from './life.ts';
import { compute, evict, hit, peek, put, replace } from './lifecycle.ts';
import type { Slots } from './slots.ts';

/** A function of `lifecycle.ts`, once it has its `life`. */
type Bound<F> = F extends (life: Life, ...rest: infer Rest) => infer Result
  ? (this: void, ...rest: Rest) => Result
  : never;

export interface Lifecycle extends Pick<Life, 'newCell'> {
  /** `compute`, for a caller that knows nothing of the slot. */
  read(this: void, self: unknown, ...args: Args): unknown;
  hit: Bound<typeof hit>;
  peek: Bound<typeof peek>;
  put: Bound<typeof put>;
  replace: Bound<typeof replace>;
  evict: Bound<typeof evict>;
}

export function lifecycle(member: Declared, run: Run, slots: Slots, hooks: Hooks = {}): Lifecycle {
  const hasNotes = !!(hooks.stale ?? hooks.begin ?? hooks.computed ?? hooks.refuses);
  const newCell = (value: unknown): Cell => {
    const made = function cell(self: unknown): unknown {
      return hit(life, self, cell as Cell);
    } as Cell;
    made.value = value;
    made.node = undefined;
    made.notes = hasNotes ? newNotes() : NO_NOTES;
    return made;
  };
  const life: Life = {
    locate: hooks.locate,
    stale: hooks.stale,
    served: hooks.served,
    missed: hooks.missed,
    begin: hooks.begin,
    computed: hooks.computed,
    refuses: hooks.refuses,
    followed: hooks.followed,
    filled: hooks.filled,
    ended: hooks.ended,
    left: hooks.left,
    dispose: hooks.dispose,
    hooks,
    member,
    slots,
    // `run` is bound, and each bound call takes from the little depth that Hermes has for recursion.
    body:
      run.body ??
      function (this: unknown, ...args: Args): unknown {
        return run(this, args);
      },
    hasOptions: !!member.policy,
    hasNotes,
    isBare: !(hasNotes || hooks.filled || hooks.left || hooks.dispose),
    tracked: undefined,
    busy: newCell(BUSY),
    thrown: [],
    newCell,
    repeat: (node) => compute(life, node.cell as Cell, undefined, node.self),
  };
  // Bound, so that they add no frame to a stack trace.
  return {
    read: compute.bind(undefined, life, undefined, undefined),
    hit: hit.bind(undefined, life),
    peek: peek.bind(undefined, life),
    put: put.bind(undefined, life),
    replace: replace.bind(undefined, life),
    evict: evict.bind(undefined, life),
    newCell,
  };
}
