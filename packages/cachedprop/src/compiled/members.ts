import { STATIC, toKey, type Body, type Member, type Setter } from '../base/member.ts';
import { register } from '../base/registry.ts';
import { Slot, type Access } from '../base/slot.ts';
import { BareGetter } from '../members/bare-getter.ts';
import { installSetter, wrapSetter } from '../members/setter.ts';
import { TableMember } from '../members/table-member.ts';

export interface CompiledGetter {
  read(self: object): unknown;
  /** The wrapped setter of a private getter. */
  set?: Setter | undefined;
}

export interface CompiledMethod {
  call(self: unknown, ...args: unknown[]): unknown;
}

export function homeOf(owner: Function, flags: number): object {
  return flags & STATIC ? owner : owner.prototype;
}

/** The compiler leaves a body in the class as a method, where `super` works. This takes it out. */
export function takeBody(home: object, name: string): Body {
  const methods = home as Record<string, Body>;
  const body = methods[name]!;
  delete methods[name];
  return body;
}

/** Declares a getter with no options. `read` is its own copy of the miss path. */
export function getter(
  owner: Function,
  flags: number,
  ownerName: string,
  key: unknown,
  body: string,
  access: Access,
  read: (self: object) => unknown,
): CompiledGetter {
  const home = homeOf(owner, flags);
  const member = new BareGetter(
    toKey(key),
    flags,
    ownerName,
    takeBody(home, body),
    new Slot(access),
  );
  register(home, member);
  return Object.assign(member, { read });
}

/** Connects what `getter` returned to its setter. Apart from it, since most getters have none. */
export function withSetter(declared: CompiledGetter, privateSetter?: string): CompiledGetter {
  const member = declared as CompiledGetter & Member;
  // A private setter cannot be redefined, so compiled code calls the wrapped one.
  if (privateSetter) member.set = wrapSetter(member, takeBody(member.home!, privateSetter));
  else installSetter(member, member.home!);
  return member;
}

/** Declares a method with no options. */
export function method(
  owner: Function,
  flags: number,
  ownerName: string,
  key: unknown,
  body: string,
  access: Access,
): CompiledMethod {
  const home = homeOf(owner, flags);
  const member = new TableMember(
    toKey(key),
    flags,
    ownerName,
    takeBody(home, body),
    new Slot(access),
  );
  register(home, member);
  return member;
}
