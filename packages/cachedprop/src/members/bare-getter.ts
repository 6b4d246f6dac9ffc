import { cycleError } from '../base/cycle.ts';
import { Declared, type Fields } from '../base/declared.ts';
import { BUSY, UNDEFINED, mayStore, tagOf } from '../base/held.ts';
import type { Member } from '../base/member.ts';
import { isPromise, quieten, watch } from '../base/promises.ts';
import { state } from '../base/state.ts';

interface Reader extends Fields {
  read(self: object, at: number): unknown;
}

/**
 * A getter with no options: its whole state is one field.
 *
 * Each compiled class has its own `read`, because shared code that touches many classes runs several
 * times slower. It uses `quick`, `open`, `run`, `plain`, `settle`, `thrown` and `failed`, so those
 * names and meanings are fixed. The tracker wraps these and the other methods.
 */
export class BareGetter extends Declared implements Member {
  /**
   * The receivers whose computations threw, and whose fields may still say busy. One is added with
   * no call and no literal, since after a stack overflow `failed` may not get to run.
   */
  thrown: object[] = [];

  get(self: object): unknown {
    return (this.fields as Reader).read(self, this.at);
  }

  /** Whether an empty field means that nothing is cached, and a computation has nobody to tell. */
  quick(): boolean {
    return !state.tracker?.adopt(this, BUSY) && !this.strays;
  }

  /** The cached value, or `BUSY` to say "compute". `held` is what the field holds. */
  open(self: object, held: unknown): unknown {
    if (held === UNDEFINED) return undefined;
    this.failed();
    held = this.load(self);
    if (held === BUSY) throw cycleError(this, self);
    if (held !== undefined) return this.peek(self)!.value;
    this.save(self, BUSY);
    return BUSY;
  }

  /** Whether a result can go straight into the field. Where promises have no tag, any might be one. */
  plain(value: unknown): unknown {
    return (
      this.quick() &&
      state.enabled &&
      value !== undefined &&
      !tagOf(value) &&
      tagOf(Promise.prototype)
    );
  }

  /** Ends a computation. A field that is no longer busy was invalidated or primed meanwhile. */
  settle(self: object, value: unknown): unknown {
    return this.load(self) === BUSY ? this.keep(self, value) : value;
  }

  failed(self?: object, error?: unknown): unknown {
    for (const thrower of this.thrown) this.forget(thrower, BUSY);
    this.thrown = [];
    state.cycles.get(error as object)?.(this, self);
    return error;
  }

  keep(self: object, value: unknown): unknown {
    if (mayStore(value)) {
      if (isPromise(value)) value = watch(value, this, self);
      this.save(self, value === undefined ? UNDEFINED : value);
    } else this.save(self);
    return value;
  }

  /** Empties the field if it still holds this. */
  forget(self: object, held: unknown): void {
    if (this.load(self) === held) this.save(self);
  }

  peek(self: object): { value: unknown } | undefined {
    const held = this.load(self);
    return held !== undefined && held !== BUSY
      ? { value: held === UNDEFINED ? undefined : held }
      : undefined;
  }

  put(self: object, value: unknown): void {
    quieten(this.keep(self, value), value);
  }

  drop(self: object): void {
    this.save(self);
  }
}
