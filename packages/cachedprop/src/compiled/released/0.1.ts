// Adapters for code that 0.1 compiled, where each member brings its own closures.
import type { Fields } from '../../base/declared.ts';
import { ABSENT, BUSY } from '../../base/held.ts';
import { METHOD, STATIC, toKey } from '../../base/member.ts';
import { BareMethod } from '../../members/bare-method.ts';
import type { PolicyMember } from '../../members/policy-member.ts';
import type { Entry, Table } from '../../members/table.ts';
import { UncompiledGetter } from '../../members/uncompiled-getter.ts';
import { allOptions } from '../../options/all.ts';
import { defineCache } from '../classes.ts';
import { asStatic, type Compiled } from '../members.ts';
import { asSettable, makeSettable } from '../setters.ts';
import { optionsGetter, optionsMethod } from '../with-options.ts';

/** Sets one private field, or reads it if `value` is `absent`. Without the field it gives `absent`. */
type Access = (self: object, value: unknown, absent: symbol) => unknown;

type Declaration = [
  owner: Function,
  flags: number,
  ownerName: string,
  key: unknown,
  body: string,
  access: Access,
];

function declare<M extends Compiled>(member: M, declaration: Declaration, mirror?: Access): M {
  const [owner, flags, ownerName, , , access] = declaration;
  member.flags = flags;
  if (flags & STATIC) asStatic(member);
  const fields: Fields = {
    swap(self, at, from, to) {
      const field = at ? mirror! : access;
      const held = field(self, ABSENT, ABSENT);
      if (held === from || from === null) field(self, to, ABSENT);
      return held;
    },
  };
  defineCache(owner, ownerName, { ...fields, members: [member] });
  return member;
}

class Getter extends UncompiledGetter {
  readonly busy: symbol = BUSY;
  declare read: (self: object) => unknown;

  vacant(_self: object, held: unknown): boolean {
    return held === undefined && this.quick();
  }
}

export function getter(...args: [...Declaration, read: Getter['read']]): Compiled {
  const member = new Getter(toKey(args[3]), args[4]);
  member.read = args[6];
  return declare(member, args as unknown as Declaration);
}

export function withSetter(member: Compiled, privateSetter?: string): Compiled {
  makeSettable(member, privateSetter);
  return member;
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

type WithOptions = [...Declaration, options: () => unknown, mirror?: Access, setter?: string];

export function withOptions(...args: WithOptions): Compiled {
  const [, flags, , key, body, , options, mirror, setter] = args;
  const create = flags & METHOD ? optionsMethod : optionsGetter;
  const member: PolicyMember = create(toKey(key), body, allOptions, options);
  if (!(flags & METHOD)) asSettable(member, setter);
  member.get = (self: object, entry?: Entry) => {
    const value = member.hit(self, entry);
    return value === undefined ? member.call(self) : value;
  };
  return declare(member, args as unknown as Declaration, mirror);
}
