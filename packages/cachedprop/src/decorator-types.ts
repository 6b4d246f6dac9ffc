import type {
  AnyFunction,
  CachedOptions,
  GetterOptions,
  MethodOptions,
  Uninferred,
} from './types.ts';

// TypeScript calls a standard decorator with (function, context) and a legacy one with (target, key,
// descriptor). One generic signature for both lets `@cached({ … })` infer the member's types.
// It must spell three parameters: with fewer, TypeScript counts two arguments for a legacy call.

type Context = { kind: 'getter' | 'method' };
type Detail = Context | PropertyKey;
type RestAfter<D> = D extends PropertyKey ? [descriptor: object] : [];

type SelfOf<D> = D extends { access: { get(self: infer Self): unknown } } ? Self : unknown;

/** A legacy decorator cannot tell a method from a getter that returns a function. */
type LegacyOptions<Self, Member> = [Member] extends [(...args: infer Args) => infer Value]
  ? MethodOptions<Self, Value, Args> &
      Pick<GetterOptions<Self, Value>, 'storage' | 'onDelete' | 'computed'> & {
        onSet?: 'invalidate' | 'store' | Function | undefined;
      }
  : GetterOptions<Self, Member>;

type OptionsFor<Target, D, Rest> = Detail extends D
  ? CachedOptions
  : [Target, D] extends [(...args: infer Args) => infer Value, Context]
    ? D extends { kind: 'getter' }
      ? GetterOptions<SelfOf<D>, Value>
      : MethodOptions<SelfOf<D>, Value, Args>
    : Rest extends [TypedPropertyDescriptor<infer Member>]
      ? LegacyOptions<Target, Member>
      : never;

export interface Cached {
  <Target = object, D extends Detail = Detail, Rest extends RestAfter<D> = RestAfter<D>>(
    options?: Uninferred<OptionsFor<Target, D, Rest>>,
  ): (target: Target, detail: D, ...rest: Rest) => void;
  (member: AnyFunction, context: Context): void;
  (target: object, key: PropertyKey, descriptor: object): void;
}

interface TrackedField {
  (field: object | undefined, context: { kind: 'field' | 'accessor' }): void;
  // A legacy decorator cannot tell a method or a setter from an accessor.
  (target: object, key: PropertyKey, descriptor?: object): void;
}

type FieldDetail = { kind: 'field' | 'accessor' } | PropertyKey;

/** A legacy decorator cannot look up the type of a `private` or `protected` field. */
type FieldValue<Target, D> = D extends { access: { get(self: never): infer Value } }
  ? Value
  : D extends keyof Target
    ? Target[D]
    : unknown;

interface ComparingOptions<Value> {
  deep?: boolean | undefined;
  /** Says that an assignment is no change. The field then keeps its previous value. */
  equals?(next: Value, previous: Exclude<Value, undefined>): boolean;
}

export interface Tracked {
  // Without `strict`, TypeScript takes the first signature that a field's `undefined` fits.
  (field: object | undefined, context: { kind: 'field' | 'accessor' | 'getter' }): void;
  (target: object, key: PropertyKey, descriptor?: object): void;
  (options: { deep?: boolean | undefined; equals?: undefined }): TrackedField;
  <Target = object, D extends FieldDetail = FieldDetail>(
    options: Uninferred<ComparingOptions<FieldValue<Target, D>>>,
  ): (target: Target, detail: D, descriptor?: object) => void;
}

export interface Eager {
  <Class extends Function>(target: Class, context?: { kind: 'class' }): Class;
  (getter: AnyFunction, context: { kind: 'getter' }): void;
  <Value>(
    target: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<Value> & ([Value] extends [AnyFunction] ? never : unknown),
  ): void;
}
