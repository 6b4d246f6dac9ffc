import { TURN_ON_PLUGIN, refuse } from '../base/errors.ts';
import { EAGER, METHOD, PRIVATE, STATIC, nameOf, toKey } from '../base/member.ts';
import type { Body, Key, Member, Setter } from '../base/member.ts';
import { chainOf, classOf, isObject, ownDescriptor, ownerOf } from '../base/objects.ts';
import { membersOf, register } from '../base/registry.ts';
import { installSetter, wrapSetter } from '../members/setter.ts';
import type { TableMember } from '../members/table-member.ts';
import { createUncompiled } from '../policy/create.ts';
import { seeClassesOf, whenClassIsSeen } from './waiting.ts';
import { memberBehind, wrap, wrapMethod } from './wrappers.ts';

/** What the compiler knows about a member that it left to a decorator. */
interface Kept {
  flags: number;
  /** Its place among the class's members. */
  index: number;
  owner: string;
}

/** A decorator's arguments, of either kind, in one shape. */
export interface Site {
  kind: string;
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
}

export type Decorator = (target: unknown, detail?: unknown, descriptor?: unknown) => unknown;

type Context = ClassGetterDecoratorContext;

export function isStandard(detail: unknown): detail is DecoratorContext {
  return typeof detail === 'object';
}

export function siteOf(target: unknown, detail: unknown, descriptor: unknown): Site {
  if (isStandard(detail)) {
    const { kind, name, static: isStatic, private: isPrivate } = detail as Context;
    const flags = (isStatic ? STATIC : 0) | (isPrivate ? PRIVATE : 0);
    return { kind, key: name, flags, owner: undefined, body: target as Body };
  }
  const { get, set, value } = Object(descriptor) as PropertyDescriptor;
  const other = typeof descriptor === 'number' ? 'parameter' : set ? 'setter' : 'field';
  return {
    kind: get ? 'getter' : typeof value === 'function' ? 'method' : other,
    key: toKey(detail),
    flags: typeof target === 'function' ? STATIC : 0,
    owner: classOf(target as object)?.name,
    body: get ?? value,
  };
}

export function refuseAt(site: Site, problem: string): never {
  return refuse(nameOf(site), problem);
}

function check(site: Site, kept: Kept | undefined): void {
  if (site.kind !== 'getter' && site.kind !== 'method') {
    refuseAt(site, `@cached goes on a getter or a method, not on a ${site.kind}.`);
  }
  if (site.flags & PRIVATE && !kept) {
    refuseAt(site, `@cached on a private member needs the plugin. ${TURN_ON_PLUGIN}`);
  }
  if (memberBehind(site.body)) refuseAt(site, '@cached is there twice. Remove one.');
  if (/Generator/.test(Object.prototype.toString.call(site.body))) {
    refuseAt(site, 'a generator can be read only once, so it cannot be cached. Return an array.');
  }
}

/** `@cached` as a decorator that runs, standard or legacy. */
export function decorator(options: unknown, kept?: Kept): Decorator {
  return (target, detail, descriptor) => {
    const site = siteOf(target, detail, descriptor);
    check(site, kept);
    const isMethod = site.kind === 'method';
    const flags = kept?.flags ?? site.flags | (isMethod ? METHOD : 0);
    const member = createUncompiled({ ...site, flags, owner: kept?.owner ?? site.owner }, options);
    if (isStandard(detail)) return decorateStandard(member, site, detail as Context, kept);

    register(target as object, member, kept?.index);
    const before = descriptor as PropertyDescriptor;
    if (isMethod) return { ...before, value: wrapMethod(member as TableMember, site.body) };
    // Legacy decorators run after the static block that computes the other eager statics.
    if (flags & STATIC && flags & EAGER) {
      (member as Member).started = true;
      member.get(target as object);
    }
    const get = wrap(member, site.body, function () {
      return member.get(this as object);
    });
    return { ...before, get, set: wrapSetter(member, before.set) };
  };
}

function decorateStandard(member: Member, site: Site, context: Context, kept?: Kept): Body {
  const { key, flags } = member;
  if (!context.metadata) refuseAt(site, 'standard decorators need TypeScript 5.2 or later.');

  const attach = (home: object | undefined): void => {
    if (!home || member.home) return;
    member.owner ??= classOf(home)?.name;
    // First, so that if it throws the member stays unregistered and every use throws.
    if (!(flags & (METHOD | PRIVATE))) installSetter(member, home);
    register(home, member, kept?.index);
  };
  // A class decorator may have put a subclass in the class's place.
  const attachAbove = (start: object): void =>
    attach(flags & PRIVATE ? start : ownerOf(start, key));
  const find = (self: object): void => {
    seeClassesOf(self);
    // While class decorators run, the metadata is not on the class yet.
    attach(
      chainOf(self).find((link) => Object.values(ownDescriptor(link, key) ?? {}).includes(wrapper)),
    );
  };
  const wrapper: Body =
    flags & METHOD
      ? wrap(member, site.body, function (...args) {
          if (!member.home && isObject(this)) find(this);
          return (member as TableMember).call(this, ...args);
        })
      : wrap(member, site.body, function () {
          if (!member.home) find(this as object);
          return member.get(this as object);
        });

  whenClassIsSeen(context.metadata, (owner) =>
    attachAbove(flags & STATIC ? owner : owner.prototype),
  );
  // The setter must be wrapped before the first assignment, which may come before any read.
  context.addInitializer(function () {
    if (member.home) return;
    if (!(flags & STATIC)) find(this as object);
    // A kept one waits for `ready`, when the members before it have their places.
    else if (!kept) attachAbove(this as object);
  });
  return wrapper;
}

/** The decorator for a member that the compiler cannot lower without changing its meaning. */
export function keep(flags: number, index: number, owner: string, options?: unknown): Decorator {
  return decorator(options, { flags, index, owner });
}

/** The decorator for the setter of a private getter that `keep` is on. */
export function keepSetter(setter: Setter, context: ClassSetterDecoratorContext): Setter {
  let owner: Function | undefined;
  let wrapped: Setter | undefined;
  whenClassIsSeen(context.metadata!, (seen) => (owner = seen));
  return function (value) {
    if (!wrapped) {
      seeClassesOf(this);
      const members = membersOf(context.static ? this : owner!.prototype);
      wrapped = wrapSetter(
        members.findLast(({ key }) => key === context.name)!,
        setter,
      );
    }
    wrapped!.call(this, value);
  };
}
