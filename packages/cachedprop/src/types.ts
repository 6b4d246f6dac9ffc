export type AnyFunction = (...args: never[]) => unknown;

/** A key of `T`. Any other key is allowed too, since the type checker does not list private ones. */
export type MemberName<T> = keyof T | (string & {}) | (number & {}) | symbol;

/** The member's type, or `unknown` for a name that the type checker cannot see. */
export type MemberValue<T, K extends PropertyKey> = (T & Record<PropertyKey, unknown>)[K];

/** What a member can be primed with. The checker finds no `#name` on `this`, so that is spelt out. */
export type PrimedValue<T, K extends PropertyKey> =
  MemberValue<T, K> | (K extends `#${string}` ? unknown : never);

/** `NoInfer`, which TypeScript has from 5.4 on. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** `Option` if the member returns a promise or its type is unknown. Otherwise nothing fits. */
type IfAsync<Value, Option> = unknown extends Value
  ? Option
  : [Value] extends [PromiseLike<unknown>]
    ? Option
    : never;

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

/** How a store's values are written and read back, such as `devalue` or `superjson`. */
export interface Codec<Value = unknown> {
  stringify(value: Value): string;
  parse(text: string): unknown;
}

/** A framework's computed: Vue's and Preact's, MobX's and the TC39 polyfill's, or Angular's. */
export type Computed = { readonly value: unknown } | { get(): unknown } | (() => unknown);

/** The options of getters and methods alike. */
export interface CommonOptions<Self, Value, Args extends unknown[]> {
  /** The label in errors, `around` and store keys. The default is `Class.member`. */
  name?: string | undefined;
  /**
   * Recompute after this many milliseconds, counted from fulfilment for a promise. A function gives
   * each value its own life. With 0, callers share a pending promise and nothing is kept.
   */
  ttl?: number | { life(value: Uninferred<Awaited<Value>>): number }['life'] | undefined;
  /** For this many milliseconds after `ttl`, a read gets the old promise and starts one refresh. */
  stale?: IfAsync<Value, number> | undefined;
  /** Told when a refresh of a `stale` value fails. The default is `console.warn`. */
  onRefreshError?(this: void, error: unknown): void;
  /** For this many milliseconds a throw or a rejection is given again, and the body does not run. */
  errorTtl?: number | { life(error: unknown): number }['life'] | undefined;
  /** Recompute when any element has changed, by `Object.is`. */
  deps?(this: void, self: Self): readonly unknown[];
  /** Says that a recomputed value is no change. The previous one then stays, and so do its readers. */
  equals?(this: void, next: Uninferred<Value>, previous: Uninferred<Value>): boolean;
  /** Wraps each computation. It returns what `compute` returns. */
  around?(this: void, compute: () => Value, computation: Computation<Self, Args>): Value;
  /** Called once when a value leaves the cache: invalidated, replaced, found stale or evicted. */
  dispose?(this: void, value: Value): void;
  /** One cache for all instances, or for all with an equal id. */
  shared?: true | { id(self: Self): unknown }['id'] | undefined;
  /** Keep this many of the most recently used entries. For methods, and with `shared`. */
  max?: number | undefined;
  /** Keep the most recently used entries whose `sizeOf` adds up to at most this. */
  maxSize?: number | undefined;
  /** For `maxSize`: the size of a value, or of a promise's result. */
  sizeOf?(this: void, value: Uninferred<Awaited<Value>>): number;
  /** What `invalidateTags` finds the value by. A function is called as `key` is. */
  tags?: readonly string[] | { of(this: Self, ...args: Args): readonly string[] }['of'] | undefined;
  /** An external cache, for a member that returns a promise. */
  store?: IfAsync<Value, Store> | undefined;
  /** How values are written to the `store`. The default is JSON. */
  codec?: IfAsync<Value, Codec<Uninferred<Awaited<Value>>>> | undefined;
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
  /** A framework's `computed`, which then holds the value and refreshes it. */
  computed?(this: void, compute: () => Uninferred<Value>): Computed;
}

export interface MethodOptions<Self, Value, Args extends unknown[]> extends CommonOptions<
  Self,
  Value,
  Args
> {
  /** The key to use instead of the arguments. */
  key?(this: Self, ...args: Args): unknown;
  /** An `AbortSignal` is no part of the key. The body's aborts when every caller has aborted. */
  abortable?: IfAsync<Value, boolean> | undefined;
}

/** Every option: the type for a preset to return. */
export type CachedOptions<
  Self = unknown,
  Value = unknown,
  Args extends unknown[] = unknown[],
> = MethodOptions<Self, Value, Args> &
  Pick<GetterOptions<Self, Value>, 'storage' | 'onSet' | 'onDelete' | 'computed'>;

export type MemoizeOptions<F> = F extends (...args: infer Args) => infer Value
  ? Omit<MethodOptions<ThisParameterType<F>, Value, Args>, 'shared'>
  : never;

/** What `cacheOf` returns. With a `store`, only `delete`, `hits` and `misses` work. */
export interface MethodCache<Args extends unknown[] = unknown[], Value = unknown> {
  has(...args: Args): boolean;
  peek(...args: Args): Value | undefined;
  set(args: Args, value: Value): void;
  /** Whether there was an entry. With a `store` the answer is a promise. */
  delete(...args: Args): boolean | IfAsync<Value, Promise<boolean>>;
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

/**
 * Distributing over `T` lets the type checker resolve this for `this`, through its constraint.
 * Without the `& {}` it would go on into `CacheFor` and join the branches that might apply.
 */
export type MemberCache<T, K extends PropertyKey> = T extends unknown
  ? CacheFor<MemberValue<T, K>> & {}
  : never;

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
