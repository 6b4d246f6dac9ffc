// Adapters for code that 0.1 compiled.
import { ABSENT, type Field } from '../../program/field.ts';
import { METHOD, STATIC, toKey, type Setter } from '../../program/member.ts';
import { allOptions } from '../../api/all-options.ts';
import { complete, type Declared } from '../../cache/declared.ts';
import { Getter } from '../../cache/getter.ts';
import type { Run } from '../../cache/hooks.ts';
import { defineMember } from '../../compiled/classes.ts';
import { asStatic } from '../../compiled/members.ts';
import { asSettable, makeSettable, type Settable } from '../../compiled/setters.ts';
import { getterWith, optionsMethod } from '../../compiled/with-options.ts';
import { BareTable, Method } from '../../tables/method.ts';
import { inTable } from '../../tables/table.ts';
import { hidingAnswers } from './answers.ts';

/** Sets one private field, or reads it if `value` is `absent`. Without the field it gives `absent`. */
type Access = (self: object, value: unknown, absent: symbol) => unknown;

type Declaration = [
  owner: Function,
  flags: number,
  ownerName: string,
  key: unknown,
  body: string,
  access: Access,
  ...rest: unknown[],
];

const fieldOf =
  (access: Access): Field =>
  (self, next) => {
    const held = access(self, ABSENT, ABSENT);
    access(self, next, ABSENT);
    return held;
  };

function declare(member: Declared, declaration: Declaration): Declared {
  const [owner, flags, ownerName, , , access] = declaration;
  member.flags = flags;
  if (flags & STATIC) asStatic(member);
  const field = member instanceof Getter ? hidingAnswers(fieldOf(access)) : fieldOf(access);
  return defineMember(owner, ownerName, member, field);
}

/** What a getter with no options calls for all but a hit, and a private setter for an assignment. */
interface GetterRecord {
  member: Declared;
  read(self: object): unknown;
  set?: Setter | undefined;
}

export function getter(...args: Declaration): GetterRecord {
  const member = declare(new Getter(toKey(args[3]), args[4]), args);
  return { member, read: (self) => member.get(self) };
}

export function withSetter(record: GetterRecord, privateSetter?: string): GetterRecord {
  makeSettable(record.member, privateSetter);
  return { ...record, set: (record.member as Settable).set };
}

class OldTable extends BareTable {
  /** A method of one parameter looks here first, and then calls `hit`. */
  readonly singles: { get(): void } = { get() {} };
}

class OldMethod extends Method {
  protected override build(run: Run): void {
    complete(this, run, inTable(this, run, { newTable: () => new OldTable() }));
  }
}

export function method(...args: Declaration): Declared {
  return declare(new OldMethod(toKey(args[3]), args[4], METHOD), args);
}

/** Such a getter looks in a second field, which now stays empty, and then calls `get`. */
export function withOptions(...args: Declaration): Declared {
  const [, flags, , key, body, , options, , setter] = args;
  const create = flags & METHOD ? optionsMethod : getterWith;
  const member = create(toKey(key), body, allOptions, options as () => unknown);
  if (flags & METHOD) return declare(member, args);
  declare(asSettable(member, setter as string | undefined), args);
  // It passes its field too, which is no argument of the getter.
  return Object.create(member, { get: { value: (self: object) => member.read(self) } });
}
