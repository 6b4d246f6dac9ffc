import { inherits } from '../language/objects.ts';
import { ABSENT, type Field } from '../program/field.ts';
import type { Body, Key, Member, Policy, Setter } from '../program/member.ts';
import { noteIrregular } from '../program/registry.ts';
import { state, type State } from '../program/state.ts';
import type { Run } from './hooks.ts';
import type { Lifecycle } from './lifecycle.ts';

/** What a member can be asked. It is put together once, and never changed after. */
export type Access = Lifecycle & Pick<Member, 'drop' | 'view' | 'reset'>;

/** A member as it is declared: a name, a body, and one hidden field on each receiver. */
export abstract class Declared implements Member {
  // Every field exists from the start, so that members share one shape, which V8 reads fastest.
  home!: object;
  label: string | undefined;
  owner: string | undefined;
  body!: Body;
  field!: Field;
  /** There once some receiver lacked the field: a Proxy, say, or an instance whose fields did not exist yet. */
  offField: State['strays'];

  // What `complete` gives it.
  declare read: Access['read'];
  declare hit: Access['hit'];
  declare peek: Access['peek'];
  declare put: Access['put'];
  declare replace: Access['replace'];
  declare evict: Access['evict'];
  declare drop: Access['drop'];
  declare reset?: () => void;
  /** Both are `read`, by the names that compiled methods and other copies of the package use. */
  declare call: Access['read'];
  declare get: Access['read'];
  /** Runs the body, as a miss would. */
  declare run: Run;

  // What its options give it.
  declare policy?: Policy;
  declare property?: Key;
  declare storesOnSet?: boolean;
  declare onDelete?: Member['onDelete'];
  declare wrapSetter?: (setter: Setter | undefined) => Setter | undefined;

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
    // A bound `apply` adds no stack frame.
    this.build((Function.apply as Run).bind(body));
  }

  /** Ends in `complete`. */
  protected abstract build(run: Run): void;
}

export function complete(member: Declared, run: Run, access: Access): void {
  Object.assign(member, access, { run, call: access.read, get: access.read });
}

/** The member's field, or for a receiver that lacks it an entry in a `WeakMap`. It is never absent. */
export function slotOf(member: Declared): Field {
  const { field } = member;

  function offField(self: object, next: unknown, held: unknown): unknown {
    const values = member.offField?.get(self);
    if (held === undefined || held === ABSENT) held = values?.get(member);
    if (next === ABSENT) {
      if (!values?.has(member)) return held;
      // Stored before the field existed: move it in, so that the next read is a field read.
      field(self, (next = held));
    }
    if (next === undefined || Object.is(field(self, ABSENT), next)) values?.delete(member);
    else {
      const all = (member.offField = state.strays ??= new WeakMap());
      all.set(self, (all.get(self) ?? new Map()).set(member, next));
      if (!inherits(self, member.home)) noteIrregular(member.key);
    }
    return held;
  }

  return (self, next) => {
    const held = field(self, next);
    // Reading it back finds a write that failed in silence, as to a frozen object in loose mode.
    const isDone = next === ABSENT || next === undefined || field(self, ABSENT) === next;
    return isDone && held !== ABSENT && !member.offField ? held : offField(self, next, held);
  };
}
