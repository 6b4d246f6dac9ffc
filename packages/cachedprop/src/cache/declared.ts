import { ABSENT, type Field } from '../program/field.ts';
import type { Body, Key, Member } from '../program/member.ts';
import { inherits } from '../language/objects.ts';
import { noteIrregular } from '../program/registry.ts';
import { state, type State } from '../program/state.ts';
import { OFF_FIELD } from '../compat/keys.ts';

/** What every kind of member has: a name, a body, and one hidden place on each receiver. */
export abstract class Declared<Held = unknown> {
  // Every field exists from the start, so that members share one shape, which V8 reads fastest.
  home!: object;
  label: string | undefined;
  owner: string | undefined;
  body!: Body;
  field!: Field;
  /** There once some receiver lacked the field: a Proxy, say, or an instance whose fields did not exist yet. */
  offField: State[typeof OFF_FIELD];

  /** @param bodyName For a compiled member: the method that the compiler has moved its body to. */
  constructor(
    readonly key: Key,
    readonly bodyName: string = `${String(key)}$cp`,
    public flags: number = 0,
  ) {}

  bind(owner: string | undefined, body: Body, field: Field): void {
    this.owner = owner;
    this.body = body;
    this.field = field;
  }

  load(self: object): Held | undefined {
    const held = this.field(self, ABSENT);
    if (held !== undefined && held !== ABSENT) return held as Held;
    const kept = this.offField?.get(self)?.get(this as never) as Held | undefined;
    // Stored before the field existed: move it in, so that the next read is a field read.
    if (kept !== undefined && held !== ABSENT) this.save(self, kept);
    return kept;
  }

  save(self: object, held?: Held): void {
    const member = this as unknown as Member;
    this.field(self, held);
    this.offField?.get(self)?.delete(member);
    // Reading it back also finds a write that failed in silence, as to a frozen object in loose mode.
    if (held === undefined || Object.is(this.field(self, ABSENT), held)) return;
    const all = (this.offField = state[OFF_FIELD] ??= new WeakMap());
    all.set(self, (all.get(self) ?? new Map()).set(member, held));
    if (!inherits(self, this.home)) noteIrregular(this.key);
  }
}
