import type { Field } from '../program/field.ts';
import type { Body, Key, Member, Policy, Setter } from '../program/member.ts';
import type { Args, Run } from './hooks.ts';
import type { Lifecycle } from './bind.ts';
import type { Slots } from './slots.ts';

/** What a member can be asked. It is put together once, and never changed after. */
export type Access = Lifecycle & Pick<Member, 'drop' | 'view' | 'reset'> & { slots?: Slots };

/** A member as it is declared: a name, a body, and one hidden field on each receiver. */
export abstract class Declared implements Member {
  // Every field exists from the start, so that members share one shape, which V8 reads fastest.
  home!: object;
  label: string | undefined;
  owner: string | undefined;
  body!: Body;
  field!: Field;

  // What `complete` gives it.
  declare read: Access['read'];
  declare hit: Access['hit'];
  declare peek: Access['peek'];
  declare put: Access['put'];
  declare replace: Access['replace'];
  declare evict: Access['evict'];
  declare drop: Access['drop'];
  declare slots?: Slots;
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
  /** The arguments that a function such as `key` gets, if they are not the call's own. */
  declare argsFor?: (args: Args, describe: Function) => Args;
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
    this.build(Object.assign((Function.apply as Run).bind(body), { body }));
  }

  /** Ends in `complete`. */
  protected abstract build(run: Run): void;
}

export function complete(member: Declared, run: Run, access: Access): void {
  Object.assign(member, access, { run, call: access.read, get: access.read });
}
