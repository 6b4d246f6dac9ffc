import { ABSENT } from './held.ts';
import type { Body, Key } from './member.ts';
import { state } from './state.ts';

/** The way to a class's private fields, which compiled code supplies. `at` says which. */
export interface Fields {
  /** It gives `ABSENT` for a receiver that lacks the field. */
  load(self: object, at: number): unknown;
  store(self: object, at: number, value: unknown): void;
}

/** What every kind of member has: a name, a body, and one hidden place on each receiver. */
export abstract class Declared<Held = unknown> {
  declare home?: object;
  declare label?: string | undefined;
  declare owner: string | undefined;
  declare body: Body;
  declare fields: Fields;
  declare at: number;
  /** Runs a getter's body. A bound `call` adds no stack frame, and V8 inlines through it. */
  declare run: (self: object) => unknown;
  /** A compiled member's body is a method of this name, until the class has been defined. */
  declare bodyName?: string;
  /** Told once a compiled member has its class. */
  declare attached?: () => void;
  /** Some receiver lacked the field: a Proxy, say, or an instance whose fields did not exist yet. */
  strayed: boolean = false;

  constructor(
    readonly key: Key,
    public flags: number,
  ) {}

  bind(owner: string | undefined, body: Body, fields: Fields, at: number = 0): this {
    this.owner = owner;
    this.body = body;
    this.fields = fields;
    this.at = at;
    this.run = Function.call.bind(body);
    return this;
  }

  load(self: object): Held | undefined {
    const held = this.fields.load(self, this.at);
    if (held !== undefined && held !== ABSENT) return held as Held;
    const stray = this.strayed ? (state.strays!.get(self)?.get(this as never) as Held) : undefined;
    // Stored before the field existed: move it in, so that the next read is a field read.
    if (stray !== undefined && held !== ABSENT) this.save(self, stray);
    return stray;
  }

  save(self: object, held: Held | undefined): void {
    const { fields, at } = this;
    fields.store(self, at, held);
    if (held === undefined || Object.is(fields.load(self, at), held)) {
      if (this.strayed) state.strays!.get(self)?.delete(this as never);
    } else {
      const strays = (state.strays ??= new WeakMap());
      strays.set(self, (strays.get(self) ?? new Map()).set(this, held));
      this.strayed = true;
    }
  }
}
