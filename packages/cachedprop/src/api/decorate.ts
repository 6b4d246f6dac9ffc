import type { Declared } from '../cache/declared.ts';
import { TURN_ON_PLUGIN } from '../language/errors.ts';
import { METHOD, PRIVATE, STATIC } from '../program/member.ts';
import type { Body, Setter } from '../program/member.ts';
import { chainOf, classOf, isObject, ownDescriptor, ownerOf } from '../language/objects.ts';
import { memberBehind, membersOf, register } from '../program/registry.ts';
import { startEager } from '../classes/eager.ts';
import { wrapSetter } from '../classes/setter.ts';
import { Uncompiled } from './create.ts';
import { guardSetter } from './setter-guard.ts';
import { noteCached, siteOf, refuseAt, isStandard, type Site } from './site.ts';
import { seeClassesOf, whenClassIsSeen } from './waiting.ts';
import { wrapMember, type Hook } from './wrappers.ts';

/** What the compiler knows about a member that it left to a decorator. */
interface Kept {
  flags: number;
  /** Its place among the class's members. */
  index: number;
  owner: string;
}

export type Decorator = (target: unknown, detail?: unknown, descriptor?: unknown) => unknown;

type Context = ClassGetterDecoratorContext;

/** Legacy decorators run while the member is still as it was written. */
function wasWrittenAsMethod({ scope, key }: Site, kept: Kept | undefined): boolean {
  return kept ? !!(kept.flags & METHOD) : typeof ownDescriptor(scope, key)?.value === 'function';
}

function check(site: Site, kept: Kept | undefined): void {
  if (site.kind !== 'getter' && site.kind !== 'method') {
    refuseAt(site, `@cached goes on a getter or a method, not on a ${site.kind}.`);
  }
  if (!site.scope) refuseAt(site, 'standard decorators need TypeScript 5.2 or later.');
  if (site.kind === 'getter' && wasWrittenAsMethod(site, kept)) {
    refuseAt(
      site,
      'a decorator below @cached has turned the method into a getter, so calls would not be cached. Put @cached below it, next to the method.',
    );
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
    const hook: Hook = { before: undefined };
    const finish = ({ peek, put }: Declared): Partial<Declared> => ({
      peek: (self) => (hook.before?.(self), peek(self)),
      put: (self, value) => (hook.before?.(self), put(self, value)),
    });
    const member = new Uncompiled(
      { ...site, flags, owner: kept?.owner ?? site.owner, ownerIsWritten: !!kept, finish },
      options,
    );
    noteCached(site, member);
    if (isStandard(detail)) return decorateStandard(member, hook, site, detail as Context, kept);

    register(target as object, member, kept?.index);
    const before = descriptor as PropertyDescriptor;
    if (isMethod) return { ...before, value: wrapMember(member, site.body) };
    // Legacy decorators run after the static block that computes the other eager statics.
    if (flags & STATIC) startEager(member, () => member.get(target as object));
    return { ...before, get: wrapMember(member, site.body), set: wrapSetter(member, before.set) };
  };
}

function decorateStandard(
  member: Declared,
  hook: Hook,
  site: Site,
  context: Context,
  kept?: Kept,
): Body {
  const { key, flags } = member;
  let guard: ((self: object) => void) | undefined;

  const attach = (home: object | undefined): void => {
    if (!home || member.home) return;
    member.owner ??= classOf(home)?.name;
    // First, so that if it throws the member stays unregistered and every use throws.
    if (!(flags & (METHOD | PRIVATE))) guard = guardSetter(member, home, wrapper);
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
  hook.before = (self) => {
    if (!member.home && isObject(self)) find(self);
    guard?.(self as object);
    if (member.home && !guard) hook.before = undefined;
  };
  const wrapper: Body = wrapMember(member, site.body, hook);

  whenClassIsSeen(site.scope, (owner) => attachAbove(flags & STATIC ? owner : owner.prototype));
  // The setter must be wrapped before the first assignment, which may come before any read.
  let seen: unknown;
  context.addInitializer(function () {
    // A subclass's tracked fields must know their class before a base constructor reads them.
    const prototype = Object.getPrototypeOf(this);
    if (member.home && prototype !== seen) seeClassesOf((seen = prototype));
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
