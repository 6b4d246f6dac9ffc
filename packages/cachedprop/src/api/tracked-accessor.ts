import { carry } from '../language/carry.ts';
import { ABSENT } from '../program/field.ts';
import { PRIVATE, STATIC, nameOf, type Body, type Setter } from '../program/member.ts';
import { noteTracked } from '../state/tracked-keys.ts';
import { observeField } from '../state/fields/birth.ts';
import { withEquals } from '../state/fields/equals.ts';
import { TrackedValue, type FieldOptions } from '../state/fields/value.ts';
import { change } from '../graph/change.ts';
import { tracking, type Source } from '../graph/node.ts';
import { stampedField } from '../classes/stamp.ts';
import { refuseReceiver } from '../state/receivers.ts';
import type { Site } from './site.ts';
import { isOnStackAsNew, noteUncompiledBirth } from './tracked-birth.ts';

export interface Accessor {
  get: Body;
  set?: Setter | undefined;
  init?(this: object, value: unknown): unknown;
}

/** How engines and compilers' helpers refuse an object that lacks a private field. */
const LACKS_FIELD = /private (member|field|element|name)|invalid private/i;

/** An uncompiled accessor whose reads are recorded and whose changes outdate those readers. */
export function trackAccessor(site: Site, { get, set }: Accessor, options: FieldOptions): Accessor {
  const field = stampedField();
  /** For receivers that take no new field. */
  const others = new WeakMap<object, Source>();
  /** A static field has one state, which subclasses read and write too. */
  let declarer = typeof site.scope === 'function' ? (site.scope as object) : undefined;
  const values = withEquals(new TrackedValue(nameOf(site), options, false));

  function sourceOf(self: object): Source | undefined {
    const held = field(self, ABSENT);
    return held === ABSENT ? others.get(self) : (held as Source);
  }

  function keepSource(self: object, source: Source): void {
    if (field(self, source) === ABSENT) others.set(self, source);
  }

  function noteRead(self: object): void {
    const source = sourceOf(self);
    // A legacy decorator sees nothing of an object before this.
    if (!source && !declarer && site.kind !== 'accessor') noteUncompiledBirth(self, isOnStackAsNew);
    keepSource(self, observeField(source, self));
  }

  function valueOn(self: object): unknown {
    try {
      return get.call(self);
    } catch (error) {
      if (error instanceof TypeError && LACKS_FIELD.test(error.message))
        refuseReceiver(values.label);
      throw error;
    }
  }

  const accessor: Accessor = {
    get: carry(get, function (this: unknown) {
      const self = declarer ?? (this as object);
      const value = valueOn(self);
      if (tracking.current) noteRead(self);
      // Here, since a legacy decorator never sees the first value.
      return values.keep(value, self);
    }),
    set: carry(set!, function (this: object, value: unknown) {
      const self = declarer ?? this;
      const before = valueOn(self);
      const isEqual = values.isEqual?.(value, values.keep(before));
      if (!isEqual) set!.call(self, value);
      // A decorator below may have stored something else.
      const source = isEqual
        ? change(sourceOf(self), 0, 0)
        : change(sourceOf(self), before, valueOn(self), values.label);
      if (source) keepSource(self, source);
    }),
  };
  if (site.kind !== 'accessor') return accessor;
  let known: unknown;
  return {
    ...accessor,
    // A standard decorator first sees its class here.
    init(value) {
      // oxlint-disable-next-line typescript/no-this-alias
      if (site.flags & STATIC) declarer = this;
      else noteUncompiledBirth(this);
      const owner = (declarer ?? this.constructor) as Function;
      if (!known) values.label = nameOf({ ...site, owner: owner?.name });
      if (!declarer && known !== owner) noteAccessor(site, Object.getPrototypeOf(this));
      known = owner;
      return value;
    },
  };
}

export function noteAccessor({ flags, key }: Site, prototype: object): void {
  noteTracked(prototype, flags & PRIVATE ? [] : [key]);
}
