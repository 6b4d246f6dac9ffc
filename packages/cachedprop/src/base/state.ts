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

/**
 * Shared by every copy of the package in a program, whatever its version. So this shape, `Level`
 * and the public part of `Member` may gain optional fields but never lose or change one.
 */
export interface State {
  enabled: boolean;
  levels: WeakMap<object, Level>;
  /** Grows with each change to `levels`, which outdates what was derived from them. */
  revision: number;
  /** For a cycle error on its way out: adds one computation to its chain. */
  cycles: WeakMap<object, (member: Member, computation: unknown) => void>;
  /** The member behind each function that `memoize` or an uncompiled decorator made. */
  wrappers?: WeakMap<object, Member>;
  /** Standard decorators never see their class: they wait here, under its metadata object. */
  waiting?: WeakMap<object, ((owner: Function) => void)[]>;
  /** Registers the members that wait for this holder's class. */
  adopt?: (holder: object) => void;
}

export const state: State = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for('cachedprop')] ??= {
    enabled: true,
    levels: new WeakMap(),
    revision: 0,
    cycles: new WeakMap(),
  }))();
