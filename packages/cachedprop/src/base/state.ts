import type { Tracker } from '../tracking/protocol.ts';
import type { Member } from './member.ts';

/** What is known about one prototype, class or plain object. */
export interface Level {
  members: Member[];
  /** The class reports the end of its constructor, so eager getters can wait for it. */
  hooked?: boolean;
  /** The class has something to compute at construction. */
  eager?: boolean;
  /** `@eager` is on the class itself. */
  eagerAll?: boolean;
  /** The subclass that an uncompiled `@eager` has put in this class's place. */
  standIn?: object;
  /** Evaluates options that still wait for the end of the class's definition. */
  prepare?: (() => void) | undefined;
}

/** The member that was decorated last on one prototype, class or metadata object. */
export interface Decorated {
  key: unknown;
  flags: number;
  member?: Member;
  /** Left by a `@tracked` that ran first, for the `@cached` above it to call. */
  waiting?: (member: Member) => void;
}

/**
 * Shared by every copy of the package in a program, whatever its version. So this shape, and the
 * interfaces that it names, may gain optional fields but never lose or change one.
 */
export interface State {
  enabled: boolean;
  levels: WeakMap<object, Level>;
  /** Grows with each change to `levels`, which outdates what was derived from them. */
  revision: number;
  /** For a cycle error on its way out: adds one computation to its chain. */
  cycles: WeakMap<object, (member: Member, computation: unknown) => void>;
  /** The member behind each function that stands in for a getter, a method or a plain function. */
  wrappers?: WeakMap<object, Member>;
  /** Standard decorators never see their class: they wait here, under its metadata object. */
  waiting?: WeakMap<object, ((owner: Function) => void)[]>;
  /** Registers the members that wait for this holder's class. */
  adopt?: (holder: object) => void;
  decorated?: WeakMap<object, Decorated>;
  /** What members hold for receivers that have no field for it, such as a Proxy. */
  strays?: WeakMap<object, Map<Member, unknown>>;
  /** Classes that hold values, and members with one cache for all receivers. */
  lasting?: Set<{ deref(): Function | Member | undefined }>;
  /** There once the program uses `@tracked` or `detectStale`. */
  tracker?: Tracker;
  /** `detectStale` is running a body again, and its calls are not the user's to count. */
  rerunning?: boolean;
  /** While `detectStale` is on: told when a value in a `storage` property is computed or served. */
  inspectStored?:
    ((member: Member, self: object, value: unknown, served: boolean) => void) | undefined;
}

export const state: State = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for('cachedprop')] ??= {
    enabled: true,
    levels: new WeakMap(),
    revision: 0,
    cycles: new WeakMap(),
  }))();
