// `@tracked` on a plain field: an own, enumerable accessor of each instance. It is not
// configurable, so that a subclass which declares the field again cannot replace it in silence.
import { refuse } from '../../language/errors.ts';
import type { Key } from '../../program/member.ts';
import { ownDescriptor, ownerOf } from '../../language/objects.ts';
import { change } from '../../graph/change.ts';
import { observe, tracking, type Source } from '../../graph/node.ts';
import { untracked } from '../../graph/untracked.ts';
import { noteEarlyRead, noteNewField } from './early-reads.ts';
import { noteStaticField } from './hidden-statics.ts';
import { DEEP, isTrackedField, type Marked } from './mark.ts';
import { TrackedValue } from './value.ts';

type Holder = Record<Key, unknown>;

export class PlainField extends TrackedValue {
  private key!: Key;
  private descriptor!: PropertyDescriptor;
  /** The prototype that `use` gave a fallback. */
  private prototype: object | undefined;

  /** Takes the accessors that the compiler wrote. It finds their key, which a minifier may have changed. */
  use(accessors: object, prototype: object): this {
    this.key = Reflect.ownKeys(accessors)[0]!;
    this.descriptor = this.describe(ownDescriptor(accessors, this.key)!);
    if (this.addFallback(prototype, this.key)) this.prototype = prototype;
    return this;
  }

  /**
   * Serves an object that lacks the field: one whose base constructor is still running, or a copy
   * made with no constructor, as by lodash's `cloneDeep`. An assignment gives it a tracked field,
   * which the declared one may yet replace.
   */
  addFallback(prototype: object, key: Key): boolean {
    if (key in prototype) return false;
    const assign = (self: Holder, value: unknown): void => this.define(self, key, value, true);
    const accessors = this.describe({
      get(this: object) {
        return noteEarlyRead(this);
      },
      set(this: Holder, value: unknown) {
        assign(this, value);
      },
    });
    return Reflect.defineProperty(prototype, key, {
      ...accessors,
      enumerable: false,
      configurable: true,
    });
  }

  private describe({ get, set }: PropertyDescriptor): PropertyDescriptor {
    (get as Marked)[DEEP] = this.deep;
    return { get: get!, set: set!, enumerable: true, configurable: false };
  }

  /**
   * Gives a new object the field, and returns the value for its private field. With no initialiser,
   * what a base class has put there stays.
   */
  add(self: Holder, ...initial: [value?: unknown]): unknown {
    const { key } = this;
    // Only now does a field turn out to be static.
    if (typeof self === 'function') {
      if (this.prototype) Reflect.deleteProperty(this.prototype, key);
      noteStaticField(key);
    }
    noteNewField(self);
    const inherited = !initial.length && Object.hasOwn(self, key);
    const value = inherited ? untracked(() => self[key]) : initial[0];
    if (Reflect.defineProperty(self, key, this.descriptor)) return this.keep(value);
    this.checkRedeclared(self, key);
    if (!inherited) self[key] = value;
    return undefined;
  }

  /** Tracks a field that the language has just defined. Reads are slower than after `add`. */
  convert(self: Holder, key: Key): void {
    if (typeof self === 'function') noteStaticField(key);
    const own = ownDescriptor(self, key);
    if (own && !own.configurable) return this.checkRedeclared(self, key);
    const found = own ?? ownDescriptor(ownerOf(self, key) ?? self, key);
    if (found && !(own && 'value' in own) && !isTrackedField(found)) {
      refuse(this.label, 'another decorator has made it an accessor. Write `@tracked accessor`.');
    }
    this.define(self, key, own?.get ? untracked(() => self[key]) : own?.value, false);
  }

  /** Defines accessors that hold the value themselves. */
  private define(self: Holder, key: Key, initial: unknown, configurable: boolean): void {
    let value = this.keep(initial);
    let source: Source | undefined;
    const get = (): unknown => {
      if (configurable) noteEarlyRead(self);
      if (tracking.current !== undefined) source = observe(source);
      return value;
    };
    const set = (next: unknown): void => {
      const before = value;
      value = this.keep(next);
      source = change(source, before, next, this.label);
    };
    Object.defineProperty(self, key, { ...this.describe({ get, set }), configurable });
    noteNewField(self);
  }

  /** The base class's accessor stays, so it must be a tracked one that does the same. */
  private checkRedeclared(self: object, key: Key): void {
    const deep = (ownDescriptor(self, key)?.get as Marked | undefined)?.[DEEP];
    if (deep === this.deep) return;
    refuse(
      this.label,
      deep === undefined
        ? 'the object was frozen or sealed before it had this field. Do that in the last constructor.'
        : `a base class declares it with \`deep: ${deep}\`. Give both the same option.`,
    );
  }
}
