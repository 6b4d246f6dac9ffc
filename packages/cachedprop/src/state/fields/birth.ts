// A birth is the record of an object with tracked state that was constructed during a computation.
// It says which sources are the object's own.
import { state } from '../../program/state.ts';
import { observe, tracking, type Source } from '../../graph/node.ts';

/** A field that follows the insides of its values. */
export interface DeepField {
  addInsides(values: unknown[], own: Set<unknown>): void;
}

/** All copies of the package share this shape, so it may only gain optional fields. */
export interface Birth {
  readonly prototype: object;
  /** Stands for the computation's node, which state must not keep alive. Missing if it had none. */
  readonly maker: object | undefined;
  /** The computation's `run`, and its `count` before it could read the object. */
  readonly run: number;
  start: number;
  /** A constructor is running that will report its end. */
  isOpen: boolean;
  /** Those of its fields that have been read. */
  readonly sources: Source[];
  /** What each deep field was given. */
  values: Map<DeepField, unknown[]> | undefined;
}

/** A class's latest object, and after it those whose constructors were running around it. */
export interface Recent {
  readonly self: object;
  readonly birth: Birth;
  readonly outer: Recent | undefined;
}

/** By prototype, until the next microtask. A WeakMap entry for each object would be far slower. */
const recent: Map<object, Recent> = /* @__PURE__ */ (() => (state.recentBirths ??= new Map()))();

/** The births that the computation may follow, each under its object and its fields' sources. */
export const lasting: WeakMap<object, Birth> = /* @__PURE__ */ (() =>
  (state.lastingBirths ??= new WeakMap()))();

/** Bounds a search, since constructors that threw stay in the list as if they were running. */
const REACH = 100;

function forgetRecent(): void {
  recent.clear();
  tracking.reruns = undefined;
}

export function addBirth(self: object, birth: Birth): void {
  if (!recent.size) void Promise.resolve().then(forgetRecent);
  let outer = recent.get(birth.prototype);
  while (outer && !outer.birth.isOpen) outer = outer.outer;
  recent.set(birth.prototype, { self, birth, outer });
}

export function birthOf(self: object): Birth | undefined {
  let entry = recent.size ? recent.get(Object.getPrototypeOf(self)) : undefined;
  for (let steps = 0; entry && steps < REACH; steps++, entry = entry.outer) {
    if (entry.self === self) return entry.birth;
  }
  return lasting.get(self);
}

/** Notes a source as that of a field of `self`, and gives that object's birth if it has one. */
export function adopt(source: Source, self: object): Birth | undefined {
  const birth = birthOf(self);
  if (!birth) return undefined;
  if (!birth.sources.includes(source)) birth.sources.push(source);
  if (!birth.isOpen) lasting.set(self, birth).set(source, birth);
  return birth;
}

/** Records a read of a field, and gives its source. */
export function observeField(source: Source | undefined, self: object): Source {
  // An assignment may have made the source, which is then unmarked until its first read.
  if (source !== undefined && source.mark !== 0) return observe(source);
  adopt((source = observe(source)), self);
  return source;
}

/** The sources of the object's fields, and the collections that it was the first to hold, with theirs. */
export function ownParts({ sources, values }: Birth): Set<unknown> {
  const own = new Set<unknown>(sources);
  values?.forEach((given, field) => field.addInsides(given, own));
  own.delete(undefined);
  return own;
}
