export type AnyFunction = (...args: never[]) => unknown;

/** A key of `T`. Any other key is allowed too, since the type checker does not list private ones. */
export type MemberName<T> = keyof T | (string & {}) | (number & {}) | symbol;

/** The member's type, or `unknown` for a name that the type checker cannot see. */
export type MemberValue<T, K extends PropertyKey> = (T & Record<PropertyKey, unknown>)[K];

/** What `around` is told. */
export interface Computation<Self = unknown, Args = unknown[]> {
  /** The `name` option, or `Class.member`. */
  name: string;
  self: Self;
  /** Empty for a getter. */
  args: Args;
}

/** An external cache: a Keyv instance, or anything with these three of its methods. */
export interface Store {
  get(key: string): unknown;
  set(key: string, value: string, ttl?: number): unknown;
  delete(key: string): unknown;
}

/** The options of getters and methods alike. */
export interface CommonOptions<Self, Value, Args> {
  /** The label in errors, `around` and store keys. The default is `Class.member`. */
  name?: string | undefined;
  /** Recompute after this many milliseconds, counted from fulfilment for a promise. */
  ttl?: number | undefined;
  /** Recompute when any element has changed, by `Object.is`. */
  deps?(this: void, self: Self): readonly unknown[];
  /** Wraps each computation. It returns what `compute` returns. */
  around?(this: void, compute: () => Value, computation: Computation<Self, Args>): Value;
  /** Called once when a value leaves the cache: invalidated, replaced, found stale or evicted. */
  dispose?(this: void, value: Value): void;
  /** One cache for all instances, or for all with an equal id. */
  shared?: true | { id(self: Self): unknown }['id'] | undefined;
  /** Keep this many of the most recently used entries. For methods, and with `shared`. */
  max?: number | undefined;
  /** An external cache, for a member that returns a promise. */
  store?:
    | (unknown extends Value ? Store : [Value] extends [PromiseLike<unknown>] ? Store : never)
    | undefined;
  /** Told when the store fails. The default is `console.warn`. */
  onStoreError?(this: void, error: unknown): void;
}

export interface GetterOptions<Self, Value> extends CommonOptions<Self, Value, []> {
  /** Keep the value in this ordinary own property. */
  storage?: string | ((name: string) => string) | undefined;
  /** What an assignment does. A function's result is stored, and `undefined` invalidates. */
  onSet?:
    | 'invalidate'
    | 'store'
    | { next(value: Value, self: Self): Value | undefined | void }['next']
    | undefined;
  /** Run by `unset`. */
  onDelete?(this: void, self: Self): void;
}

export interface MethodOptions<Self, Value, Args extends unknown[]> extends CommonOptions<
  Self,
  Value,
  Args
> {
  /** The key to use instead of the arguments. */
  key?(this: Self, ...args: Args): unknown;
}

/** Every option: the type for a preset to return. */
export type CachedOptions<
  Self = unknown,
  Value = unknown,
  Args extends unknown[] = unknown[],
> = MethodOptions<Self, Value, Args> &
  Pick<GetterOptions<Self, Value>, 'storage' | 'onSet' | 'onDelete'>;

export type MemoizeOptions<F> = F extends (...args: infer Args) => infer Value
  ? Omit<MethodOptions<ThisParameterType<F>, Value, Args>, 'shared'>
  : never;

/** What `cacheOf` returns. With a `store`, only `delete`, `hits` and `misses` work. */
export interface MethodCache<Args extends unknown[] = unknown[], Value = unknown> {
  has(...args: Args): boolean;
  peek(...args: Args): Value | undefined;
  set(args: Args, value: Value): void;
  /** Whether there was an entry. With a `store` the answer is a promise. */
  delete(
    ...args: Args
  ): unknown extends Value
    ? boolean | Promise<boolean>
    : [Value] extends [PromiseLike<unknown>]
      ? boolean | Promise<boolean>
      : boolean;
  /** Drops every entry, and sets `hits` and `misses` to 0. */
  clear(): void;
  readonly size: number;
  readonly hits: number;
  readonly misses: number;
}

export type CacheFor<Member> = unknown extends Member
  ? MethodCache
  : [Member] extends [(...args: infer Args) => infer Value]
    ? MethodCache<Args, Value>
    : MethodCache<[], Member>;

/** One item of `cachedMembers`. */
export interface CachedMember {
  name: string | symbol;
  kind: 'getter' | 'method';
  static: boolean;
  eager: boolean;
}

/** What `defineCached` returns. The functions get `args` after their own parameters. */
export interface CachedProperty<Self, Value, Args extends unknown[]> {
  name: string | symbol;
  get: (this: Self, ...args: Args) => Value;
  set: ((this: Self, value: Value, ...args: Args) => void) | undefined;
  delete: ((this: Self, ...args: Args) => void) | undefined;
  args: Args;
}

export type CachedDefinition<Self, Value, Args extends unknown[]> = CachedOptions<Self, Value> &
  Partial<Omit<CachedProperty<Self, Value, Args>, 'name'>>;
