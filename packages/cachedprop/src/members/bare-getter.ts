import { cycleError, unwinding } from '../base/cycle.ts';
import { Declared } from '../base/declared.ts';
import { BUSY, UNDEFINED, box, mayStore, tagOf, unbox } from '../base/held.ts';
import type { Member } from '../base/member.ts';
import { isPromise, quieten, watch } from '../base/promises.ts';
import { state } from '../base/state.ts';
import type { Node } from '../tracking/graph.ts';

/**
 * A getter with no options: its whole state is one field.
 *
 * Each compiled class has its own copy of `get`, because shared code that touches many classes runs
 * several times slower. It uses `open`, `run`, `plain`, `settle`, `thrown` and `failed`, so those
 * names and meanings are fixed.
 */
export class BareGetter extends Declared implements Member {
  /**
   * The receivers whose computations threw, and whose fields may still say busy. One is added with
   * no call and no literal, since after a stack overflow `failed` may not get to run.
   */
  readonly thrown: object[] = [];
  /** The tracker's. It keeps a value that follows tracked state here, and the field empty. */
  declare nodes?: WeakMap<object, Node>;

  get(self: object): unknown {
    const found = this.find(self);
    if (found !== BUSY) return found;
    try {
      return this.settle(self, this.run(self));
    } catch (error) {
      this.thrown[this.thrown.length] = self;
      throw this.failed(self, error);
    }
  }

  /** The cached value, or `BUSY` to say "compute". `held` is what the field holds. */
  open(self: object, held: unknown): unknown {
    if (held === undefined && !this.strayed && !state.tracker) return BUSY;
    return held === UNDEFINED ? undefined : this.find(self);
  }

  private find(self: object): unknown {
    if (this.thrown.length) this.failed();
    const held = this.load(self);
    if (held === BUSY) throw cycleError(this, self);
    if (held !== undefined) return unbox(held);
    const node = state.tracker?.open(this, self);
    if (node) return node.value;
    this.save(self, BUSY);
    return BUSY;
  }

  /** Whether a result can go straight into the field. */
  plain(value: unknown): boolean {
    return state.enabled && !state.tracker && value !== undefined && !tagOf(value);
  }

  /** Ends a computation. A field that is no longer busy was invalidated or primed meanwhile. */
  settle(self: object, value: unknown): unknown {
    const wanted = this.load(self) === BUSY;
    if (state.tracker) return state.tracker.settle(this, self, wanted, value);
    return wanted ? this.keep(self, value) : value;
  }

  failed(self?: object, error?: unknown): unknown {
    for (const thrower of this.thrown) {
      const wanted = this.load(thrower) === BUSY;
      if (wanted) this.save(thrower, undefined);
      state.tracker?.settle(this, thrower, wanted);
    }
    this.thrown.length = 0;
    return unwinding(this, self, error);
  }

  keep(self: object, value: unknown): unknown {
    const storing = mayStore(value);
    if (storing && isPromise(value)) value = watch(value, this, self);
    this.save(self, storing ? box(value) : undefined);
    return value;
  }

  rejected(self: object, promise: unknown): void {
    if (this.load(self) === promise) this.save(self, undefined);
  }

  peek(self: object): { value: unknown } | undefined {
    const held = this.load(self);
    if (held === undefined) return state.tracker?.peek(this, self);
    return held === BUSY ? undefined : { value: unbox(held) };
  }

  put(self: object, value: unknown): void {
    if (!state.tracker?.put(this, self, value)) quieten(this.keep(self, value), value);
  }

  drop(self: object): void {
    state.tracker?.drop(this, self);
    this.save(self, undefined);
  }
}
