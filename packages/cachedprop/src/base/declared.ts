import { ABSENT, BUSY } from './held.ts';
import type { Body, Key } from './member.ts';
import { state, type State } from './state.ts';

/** The way to a class's private fields, which compiled code supplies. `at` says which. */
export interface Fields {
  /**
   * Writes `to` if the field holds `from`, or whatever it holds if that is `null`. It gives what the
   * field held, or `ABSENT` for a receiver that lacks it.
   */
  swap(self: object, at: number, from: symbol | null | undefined, to: unknown): unknown;
}

export const heldIn = (fields: Fields, self: object, at: number): unknown =>
  fields.swap(self, at, BUSY, BUSY);

/** What every kind of member has: a name, a body, and one hidden place on each receiver. */
export abstract class Declared<Held = unknown> {
  declare readonly key: Key;
  declare flags: number;
  declare home?: object;
  declare label?: string | undefined;
  declare owner: string | undefined;
  /** Until `bind`, a compiled member has here the name of the method that is its body. */
  declare body: Body;
  declare fields: Fields;
  declare at: number;
  /** Runs a getter's body. A bound `call` adds no stack frame, and V8 inlines through it. */
  declare run: (self: object) => unknown;
  /** There once some receiver lacked the field: a Proxy, say, or an instance whose fields did not exist yet. */
  declare strays?: State['strays'];

  constructor(key: Key, body?: string, flags: number = 0) {
    this.key = key;
    this.flags = flags;
    this.body = body as never;
  }

  bind(owner: string | undefined, body: Body, fields: Fields, at: number): void {
    this.owner = owner;
    this.body = body;
    this.fields = fields;
    this.at = at;
    this.run = body.call.bind(body);
  }

  load(self: object): Held | undefined {
    const held = this.fields.swap(self, this.at, BUSY, BUSY);
    if (held !== undefined && held !== ABSENT) return held as Held;
    const stray = this.strays?.get(self)?.get(this as never) as Held | undefined;
    // Stored before the field existed: move it in, so that the next read is a field read.
    if (stray !== undefined && held !== ABSENT) this.save(self, stray);
    return stray;
  }

  save(self: object, held?: Held): void {
    this.fields.swap(self, this.at, null, held);
    this.strays?.get(self)?.delete(this as never);
    if (held !== undefined && !Object.is(this.load(self), held)) {
      (this.strays = state.strays ??= new WeakMap()).set(
        self,
        (this.strays.get(self) ?? new Map()).set(this as never, held),
      );
    }
  }
}
