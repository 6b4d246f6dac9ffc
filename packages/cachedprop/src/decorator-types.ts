import type { AnyFunction, CachedOptions, GetterOptions, MethodOptions } from './types.ts';

// These are the arguments that TypeScript passes to a decorator. Typing a decorator by one such
// list, not by overloads, lets `@cached({ … })` infer the member's types under both decorator modes.

type StandardGetter = [getter: AnyFunction, context: { kind: 'getter' }];
type StandardMethod = [method: AnyFunction, context: { kind: 'method' }];
type Legacy = [target: object, key: PropertyKey, descriptor: object];
type MemberArguments = StandardGetter | StandardMethod | Legacy;

type SelfOf<Context> = Context extends { access: { get(self: infer Self): unknown } }
  ? Self
  : unknown;

/** A legacy decorator cannot tell a method from a getter that returns a function. */
type LegacyOptions<Self, Member> = [Member] extends [(...args: infer Args) => infer Value]
  ? MethodOptions<Self, Value, Args> &
      Pick<GetterOptions<Self, Member>, 'storage' | 'onSet' | 'onDelete'>
  : GetterOptions<Self, Member>;

type OptionsFor<Decorated> = MemberArguments extends Decorated
  ? CachedOptions
  : Decorated extends [(...args: infer Args) => infer Value, infer Context]
    ? Context extends { kind: 'getter' }
      ? GetterOptions<SelfOf<Context>, Value>
      : MethodOptions<SelfOf<Context>, Value, Args>
    : Decorated extends [infer Self, unknown, TypedPropertyDescriptor<infer Member>]
      ? LegacyOptions<Self, Member>
      : never;

export interface Cached {
  <Decorated extends MemberArguments = MemberArguments>(
    options?: NoInfer<OptionsFor<Decorated>>,
  ): (...decorated: Decorated) => void;
  (...decorated: StandardGetter | StandardMethod): void;
  (...decorated: Legacy): void;
}

export interface Eager {
  <Class extends Function>(target: Class, context?: { kind: 'class' }): Class;
  (...decorated: StandardGetter): void;
  <Value>(
    target: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<Value> & ([Value] extends [AnyFunction] ? never : unknown),
  ): void;
}
