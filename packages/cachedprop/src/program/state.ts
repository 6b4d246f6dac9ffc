import { OFF_FIELD, REGISTER_WAITING, REPLACEMENT } from '../compat/keys.ts';
import type { Member } from './member.ts';

/** What is known about one prototype, class or plain object. */
export interface Level {
  members: Member[];
  /** Evaluates options that still wait for the end of the class's definition. */
  prepare?: (() => void) | undefined;
  [REPLACEMENT]?: object;
}

/**
 * Shared by every copy of the package in a program, whatever its version. So this shape, and the
 * interfaces that it names, may gain optional fields but never lose or change one. A feature that
 * shares more declares its own fields where it uses them.
 */
export interface State {
  enabled: boolean;
  levels: WeakMap<object, Level>;
  /** Grows with each change to `levels`, which outdates what was derived from them. */
  revision: number;
  /** For a cycle error on its way out: adds one computation to its chain. */
  cycles: WeakMap<object, (member: Member, computation: unknown) => void>;
  /** The member behind each function that replaces a getter, a method or a plain function. */
  wrappers?: WeakMap<object, Member>;
  /** Throws if a class that is about to cache a value would keep it stale. */
  checkClass?: (self: Function) => void;
  [OFF_FIELD]?: WeakMap<object, Map<Member, unknown>>;
  [REGISTER_WAITING]?: (holder: object) => void;
}

export const state: State = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for('cachedprop')] ??= {
    enabled: true,
    levels: new WeakMap(),
    revision: 0,
    cycles: new WeakMap(),
  }))();
