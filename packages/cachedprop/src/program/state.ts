// All that the copies of the package in one program share, whatever their versions. These shapes,
// and those that they name, may gain optional fields but never lose, rename or change one.
//
// This is the one file that names types of later folders. It imports none of their code.
import type { Decorated } from '../api/site.ts';
import type { Unseen } from '../api/unseen-classes.ts';
import type { Ledger, Ticket } from '../backends/store/ledger.ts';
import type { Identities } from '../by-value/identity.ts';
import type { Inspector } from '../cache/inspector.ts';
import type { Invalidator } from '../cache/tags.ts';
import type { Node, Source, Tracker } from '../graph/node.ts';
import type { Weak } from '../language/objects.ts';
import type { Expiry } from '../policies/expiry.ts';
import type { Collection } from '../state/collections/collection.ts';
import type { CopyRules } from '../state/collections/copy-rules.ts';
import type { Birth, Recent } from '../state/fields/birth.ts';
import type { Reruns } from '../state/fields/reruns.ts';
import type { Checker, Profiler } from '../testing/inspectors.ts';
import type { Store } from '../types.ts';
import type { Key, Member } from './member.ts';

/** What is known about one prototype, class or plain object. */
export interface Level {
  members: Member[];
  /** Evaluates options that still wait for the end of the class's definition. */
  prepare?: (() => void) | undefined;
  /** The subclass that an uncompiled `@eager` has put in this class's place. */
  standIn?: object;
  /** The class reports the end of its constructor, so eager getters can wait for it. */
  hooked?: boolean;
  /** The class has something to compute at construction. */
  eager?: boolean;
  /** `@eager` is on the class itself. */
  eagerAll?: boolean;
}

export interface State {
  enabled: boolean;
  /** For a cycle error on its way out: adds one computation to its chain. */
  cycles: WeakMap<object, (member: Member, computation: unknown) => void>;

  // Members
  levels: WeakMap<object, Level>;
  /** Grows with each change to `levels`, which outdates what was derived from them. */
  revision: number;
  /** The member behind each function that replaces a getter, a method or a plain function. */
  wrappers?: WeakMap<object, Member>;
  /** What members hold for receivers that lack their fields. */
  strays?: WeakMap<object, Map<Member, unknown>>;
  /** Classes that hold values, and members with one cache for all receivers. */
  lasting?: Set<Weak<Function | Member>>;
  /** Standard decorators never see their class: they wait here, under its metadata object. */
  waiting?: WeakMap<object, ((owner: Function) => void)[]>;
  /** Registers the members that wait for this class. */
  adopt?: (holder: object) => void;
  /** There while some uncompiled tracked field waits for its class. */
  unseen?: Unseen | undefined;
  decorated?: WeakMap<object, Decorated>;

  // Tracked state
  tracker?: Tracker;
  /** There once `@tracked` is on a getter with options. */
  expiry?: Expiry;
  /** For each prototype whose instances have tracked state: its public tracked accessors. */
  trackedKeys?: WeakMap<object, Set<Key>>;
  /** The keys of all plain tracked static fields, so that no others are looked at. */
  staticKeys?: Set<Key>;
  /** Throws if a class that is about to cache a value would keep it stale. */
  checkClass?: (self: Function) => void;
  recentBirths?: Map<object, Recent>;
  lastingBirths?: WeakMap<object, Birth>;
  collections?: WeakMap<object, Collection>;
  opaque?: WeakSet<object>;
  copyRules?: CopyRules;

  // Keys, tags and stores
  identities?: Identities;
  /** Held strongly: a store's entries must be reached even if no member is left here to read them. */
  tagged?: Map<object, Invalidator>;
  ledgers?: WeakMap<Store, Ledger>;
  /** By key alone, since two store objects may lead to one database. */
  tickets?: Map<string, Set<Ticket>>;

  // Testing
  /** Passes events on to the profiler and the latest checker. */
  inspector?: Inspector | undefined;
  profiler?: Profiler | undefined;
  /** One for each `detectStale` that is on. */
  checkers?: Checker[];
  /** `detectStale` is running a body again, and its calls are not the user's to count. */
  rerunning?: boolean;
  /** Up to 0.3: told when a value in a `storage` property is computed or served. */
  inspectStored?: unknown;
}

export interface Tracking {
  /** Advances with each change to a source. */
  clock: number;
  /** Counts computations. */
  runs: number;
  /** The computation that reads are recorded for. */
  current: Node | undefined;
  /** The error of a source that was polled, kept for its reader so that it does not run twice. */
  failure: { node: Node; error: unknown } | undefined;
  /** The program has tracked state. */
  hasState?: boolean;
  /** While a setter of `onSet` runs: the sources that were written. */
  written?: Source[] | undefined;
  reruns?: Reruns | undefined;
  /** Watches are being run. */
  isFlushing?: boolean;
  /** What `afterChange` was given. */
  due?: (() => void)[] | undefined;
  /** Up to 0.3: what members tell in place of `State.inspector`. */
  inspector?: unknown;
}

const globals = globalThis as Record<symbol, object | undefined>;

export const state: State = /* @__PURE__ */ (() =>
  (globals[Symbol.for('cachedprop')] ??= {
    enabled: true,
    levels: new WeakMap(),
    revision: 0,
    cycles: new WeakMap(),
  }) as State)();

export const tracking: Tracking = /* @__PURE__ */ (() => {
  const shared = (globals[Symbol.for('cachedprop.tracking')] ??= {
    clock: 0,
    runs: 0,
    current: undefined,
    failure: undefined,
  });
  // Version 0.2 serves a value unchecked if its last check was at the time `gate`. We never update
  // that time, so it must stay undefined. Every copy gives it the same function.
  const ignore = Function.prototype as () => void;
  return Object.defineProperty(shared, 'gate', { get: ignore, set: ignore }) as Tracking;
})();
