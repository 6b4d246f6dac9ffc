import { refuse } from '../language/errors.ts';
import {
  PRIVATE,
  STATIC,
  nameOf,
  toKey,
  type Body,
  type Key,
  type Member,
} from '../program/member.ts';
import { classOf } from '../language/objects.ts';
import { state } from '../program/state.ts';

/** The member that was decorated last on one prototype, class or metadata object. */
export interface Decorated {
  key: unknown;
  flags: number;
  member?: Member;
  /** Left by a `@tracked` that ran first, for the `@cached` above it to call. */
  waiting?: (member: Member) => void;
}

/** A decorator's arguments, of either kind, in one shape. */
export interface Site {
  kind: string;
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
  /** What all decorators of one class's member are given: its metadata, prototype or class. */
  scope: object;
}

type Context = ClassGetterDecoratorContext;

export function isStandard(detail: unknown): detail is DecoratorContext {
  return typeof detail === 'object';
}

export function siteOf(target: unknown, detail: unknown, descriptor: unknown): Site {
  if (isStandard(detail)) {
    const { kind, name, static: isStatic, private: isPrivate, metadata } = detail as Context;
    const flags = (isStatic ? STATIC : 0) | (isPrivate ? PRIVATE : 0);
    return { kind, key: name, flags, owner: undefined, body: target as Body, scope: metadata! };
  }
  const { get, set, value } = Object(descriptor) as PropertyDescriptor;
  const other = typeof descriptor === 'number' ? 'parameter' : set ? 'setter' : 'field';
  return {
    kind: get ? 'getter' : typeof value === 'function' ? 'method' : other,
    key: toKey(detail),
    flags: typeof target === 'function' ? STATIC : 0,
    owner: classOf(target as object)?.name,
    body: get ?? value,
    scope: target as object,
  };
}

export function refuseAt(site: Site, problem: string): never {
  return refuse(nameOf(site), problem);
}

/** The record that `@cached` and `@tracked` share on one member, whichever runs first. */
export function decoratedAt({ scope, key, flags }: Site): Decorated {
  const decorated = (state.decorated ??= new WeakMap());
  let last = decorated.get(scope);
  if (last?.key !== key || last.flags !== flags) decorated.set(scope, (last = { key, flags }));
  return last;
}

export function noteCached(site: Site, member: Member): void {
  const decorated = decoratedAt(site);
  decorated.member = member;
  decorated.waiting?.(member);
}
