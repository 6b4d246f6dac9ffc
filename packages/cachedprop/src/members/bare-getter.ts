import { cycleError, unwinding } from '../base/cycle.ts';
import type { Body, Key, Member } from '../base/member.ts';
import type { Slot } from '../base/slot.ts';
import { state } from '../base/state.ts';
import { mayStore, quieten, tagOf, watch } from '../base/values.ts';

// An empty slot holds `undefined`, and every other state is a symbol. So compiled code can tell a
// hit without loading anything: a value that is neither. Users' symbols take the long way.
const BUSY: symbol = /* @__PURE__ */ Symbol();
const UNDEFINED: symbol = /* @__PURE__ */ Symbol();

function dropIfRejected(
  slot: Slot<unknown>,
  self: object,
  promise: unknown,
  rejected: boolean,
): void {
  if (rejected && slot.get(self) === promise) slot.set(self, undefined);
}

/**
 * A getter with no options: its whole state is one slot.
 *
 * Compiled code has its own copy of the commonest path through `get`, because shared code that
 * touches many classes runs several times slower. That copy uses `busy`, `vacant`, `run`, `plain`,
 * `settle` and `failed`, so those names and meanings are fixed.
 */
export class BareGetter implements Member {
  declare home?: object;
  readonly busy: symbol = BUSY;
  /** Runs the body. V8 inlines through a bound `call`, but not through `body.call(self)`. */
  readonly run: (self: object) => unknown;

  constructor(
    readonly key: Key,
    readonly flags: number,
    public owner: string | undefined,
    body: Body,
    private readonly slot: Slot<unknown>,
  ) {
    this.run = body.call.bind(body);
  }

  get(self: object): unknown {
    const { slot } = this;
    const held = slot.get(self);
    if (held === BUSY) throw cycleError(this, self);
    if (held !== undefined) return held === UNDEFINED ? undefined : held;
    slot.set(self, BUSY);
    try {
      return this.settle(self, this.run(self));
    } catch (error) {
      if (slot.get(self) === BUSY) slot.set(self, undefined);
      throw this.failed(self, error);
    }
  }

  /** Whether a receiver whose field holds `held` has nothing cached or computing. */
  vacant(self: object, held: unknown): boolean {
    return held === undefined && !this.slot.strays?.has(self);
  }

  /** Whether a result can go straight into the field. */
  plain(value: unknown): boolean {
    return state.enabled && value !== undefined && tagOf(value) === undefined;
  }

  /** Ends a computation. A slot that is no longer busy was invalidated or primed meanwhile. */
  settle(self: object, value: unknown): unknown {
    return this.slot.get(self) === BUSY ? this.keep(self, value) : value;
  }

  failed(self: object, error: unknown): unknown {
    return unwinding(this, self, error);
  }

  peek(self: object): { value: unknown } | undefined {
    const held = this.slot.get(self);
    return held === undefined || held === BUSY ? undefined : { value: this.get(self) };
  }

  put(self: object, value: unknown): void {
    quieten(this.keep(self, value), value);
  }

  private keep(self: object, value: unknown): unknown {
    let held: unknown;
    if (mayStore(value)) {
      value = watch(value, this.slot, self, dropIfRejected);
      held = value === undefined ? UNDEFINED : value;
    }
    this.slot.set(self, held);
    return value;
  }

  drop(self: object): void {
    this.slot.set(self, undefined);
  }
}
