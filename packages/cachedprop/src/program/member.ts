import type { CachedOptions, MethodCache } from '../types.ts';

export type Key = string | symbol;
export type Body = (this: unknown, ...args: unknown[]) => unknown;
export type Setter = (this: object, value: unknown) => void;

/** A member's options after checking. Those that were not given are missing. */
export type Policy = CachedOptions;

// Compiled code passes these as one number, so their values are fixed.
export const STATIC = 1;
export const PRIVATE = 2;
export const EAGER = 4;
export const METHOD = 8;
/** `@tracked` is on it. */
export const TRACKED = 16;

/** Who asks for a drop: `invalidate` with no names, `invalidate` by name, or a setter. */
export type DropReason = 'all' | 'name' | 'set';

/** One cached declaration. Other copies of the package call it too: see `State`. */
export interface Member {
  readonly key: Key;
  flags: number;
  /** The class's name. Unknown until a standard decorator's class has been found. */
  owner: string | undefined;
  /** The prototype, class or plain object that declares the member. */
  home?: object;
  /** The `name` option. */
  label?: string | undefined;
  /** The property that `storage` names. */
  property?: Key;
  /** Its setter puts a value in the cache, which other declarations' setters must leave there. */
  storesOnSet?: boolean;
  onDelete?: ((self: object) => void) | undefined;
  /** Reads a getter through its cache. */
  get(self: object): unknown;
  /** A getter's cached value, boxed, since `undefined` is a value too. */
  peek(self: object): { value: unknown } | undefined;
  put(self: object, value: unknown): void;
  drop(self: object, reason: DropReason): void;
  /** For a member with one cache for all receivers: empties it. */
  reset?(): void;
  /** The checked options. */
  policy?: Policy;
  /** For a member whose options change what its setter does. */
  wrapSetter?(setter: Setter | undefined): Setter | undefined;
  /** What `cacheOf` returns. */
  view?(self: unknown): MethodCache | undefined;
}

export type Named = Pick<Member, 'key' | 'owner' | 'label'>;

/** The member's name in errors, `around` and store keys. */
export function nameOf(member: Named): string {
  return member.label ?? (member.owner ? `${member.owner}.` : '') + String(member.key);
}

export function toKey(key: unknown): Key {
  return typeof key === 'symbol' ? key : String(key);
}
