// Adapters for code that 0.1 compiled.
import { ABSENT, type Field } from '../../program/field.ts';
import { METHOD, STATIC, toKey, type Setter } from '../../program/member.ts';
import { defineMember, type Compiled } from '../../compiled/classes.ts';
import { asStatic } from '../../compiled/members.ts';
import { asSettable, makeSettable, type Settable } from '../../compiled/setters.ts';
import { optionsGetter, optionsMethod } from '../../compiled/with-options.ts';
import { BareMethod } from '../../cache/bare-method.ts';
import { Getter } from '../../cache/getter.ts';
import type { PolicyMember } from '../../cache/policy-member.ts';
import type { Entry, Table } from '../../cache/table.ts';
import { allOptions } from '../../policies/all.ts';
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

function declare(member: Compiled, declaration: Declaration, mirror?: Access): Compiled {
  const [owner, flags, ownerName, , , access] = declaration;
  member.flags = flags;
  if (flags & STATIC) asStatic(member);
  const field = member instanceof Getter ? hidingAnswers(fieldOf(access)) : fieldOf(access);
  return defineMember(owner, ownerName, member, field, mirror && fieldOf(mirror));
}

/** What a getter with no options calls for all but a hit, and a private setter for an assignment. */
interface GetterRecord {
  member: Compiled;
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

class Method extends BareMethod {
  /** A method of one parameter looks here first, and then calls `hit`. */
  private readonly singles = { get(): void {} };

  override createTable(): Table {
    return Object.assign(super.createTable(), { singles: this.singles });
  }
}

export function method(...args: Declaration): Compiled {
  return declare(new Method(toKey(args[3]), args[4], METHOD), args);
}

export function withOptions(...args: Declaration): Compiled {
  const [, flags, , key, body, , ...rest] = args;
  const [options, mirror, setter] = rest as [() => unknown, Access?, string?];
  const create = flags & METHOD ? optionsMethod : optionsGetter;
  const member: PolicyMember = create(toKey(key), body, allOptions, options);
  if (!(flags & METHOD)) asSettable(member, setter);
  member.get = (self: object, entry?: Entry) => {
    const value = member.hit(self, entry);
    return value === undefined ? member.call(self) : value;
  };
  return declare(member, args, mirror);
}
