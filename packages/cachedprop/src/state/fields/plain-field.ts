// `@tracked` on a plain field: an own, enumerable accessor of each instance. It is not
// configurable, so that a subclass which declares the field again cannot replace it in silence.
import { refuse } from '../../language/errors.ts';
import type { Key } from '../../program/member.ts';
import { ownDescriptor, ownerOf } from '../../language/objects.ts';
import { change } from '../../graph/change.ts';
import { tracking, type Source } from '../../graph/node.ts';
import { untracked } from '../../graph/untracked.ts';
import { refuseReceiver } from '../receivers.ts';
import { observeField } from './birth.ts';
import { born } from './construction.ts';
import { noteEarlyRead, noteNewField } from './early-reads.ts';
import { noteStaticField } from './hidden-statics.ts';
import { DEEP, EQUALS, isTrackedField, type Marked } from './mark.ts';
import { TrackedValue } from './value.ts';

type Holder = Record<Key, unknown>;

export class PlainField extends TrackedValue {
  private key!: Key;
  private descriptor!: PropertyDescriptor;
  /** The prototype, or for a static field the class, that `use` gave a fallback. */
  private home: object | undefined;

  /** Takes the accessors that the compiler wrote. It finds their key, which a minifier may have changed. */
  use(accessors: object, home: object): this {
    this.key = Reflect.ownKeys(accessors)[0]!;
    this.descriptor = this.describe(ownDescriptor(accessors, this.key)!);
    if (this.addFallback(home, this.key)) this.home = home;
    return this;
  }

  /**
   * A read on an object that has the compiler's accessors and not their private field. Jest puts
   * them on a plain object, made configurable, and sends that to another process, where it shows no
   * values. No Proxy of an instance can look like that.
   */
  absent(self: object): undefined {
    const isReport =
      Object.getPrototypeOf(Object.getPrototypeOf(self) ?? self) === null &&
      ownDescriptor(self, this.key)?.configurable;
    return isReport ? undefined : refuseReceiver(this.label);
  }

  /**
   * Serves an object that lacks the field: one whose base constructor or earlier initialisers are
   * still running, or a copy made with no constructor, as by lodash's `cloneDeep`. An assignment
   * gives it a tracked field, which the declared one may yet replace.
   *
   * @param home The prototype, or for a static field the class.
   */
  addFallback(home: object, key: Key): boolean {
    if (typeof home === 'function' ? Object.hasOwn(home, key) : key in home) return false;
    const assign = (self: Holder, value: unknown): void => {
      if (typeof self !== 'function') born(self);
      this.define(self, key, value, true);
    };
    const accessors = this.describe({
      get(this: object) {
        noteEarlyRead(this);
        return Reflect.get(Object.getPrototypeOf(home) ?? {}, key, this);
      },
      set(this: Holder, value: unknown) {
        assign(this, value);
      },
    });
    return Reflect.defineProperty(home, key, {
      ...accessors,
      enumerable: false,
      configurable: true,
    });
  }

  private describe({ get, set }: PropertyDescriptor): PropertyDescriptor {
    (get as Marked)[DEEP] = this.deep;
    (get as Marked)[EQUALS] = this.equals;
    return { get: get!, set: set!, enumerable: true, configurable: false };
  }

  /**
   * Gives a new object the field, and returns the value for its private field. With no initialiser,
   * what a base class has put there stays.
   */
  add(self: Holder, ...initial: [value?: unknown]): unknown {
    const { key } = this;
    if (typeof self === 'function') {
      // The output of 0.3 does not say that a field is static, so there it is the prototype's.
      if (this.home && !ownDescriptor(this.home, key)?.enumerable) {
        Reflect.deleteProperty(this.home, key);
      }
      noteStaticField(key);
    }
    noteNewField(self);
    const inherited = !initial.length && Object.hasOwn(self, key);
    const value = inherited ? untracked(() => self[key]) : initial[0];
    if (Reflect.defineProperty(self, key, this.descriptor)) return this.keep(value, self);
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
    const value = own?.get && own.enumerable ? untracked(() => self[key]) : own?.value;
    // A static field's fallback has taken its place in the order of the keys.
    if (typeof self === 'function') delete self[key];
    this.define(self, key, value, false);
  }

  /** Defines accessors that hold the value themselves. */
  private define(self: Holder, key: Key, initial: unknown, configurable: boolean): void {
    let value = this.keep(initial, self);
    let source: Source | undefined;
    const get = (): unknown => {
      if (configurable) noteEarlyRead(self);
      if (tracking.current !== undefined) source = observeField(source, self);
      return value;
    };
    const set = (next: unknown): void => {
      const before = value;
      if (this.isEqual?.(next, before)) return void (source = change(source, 0, 0));
      value = this.keep(next, self);
      source = change(source, before, next, this.label);
    };
    Object.defineProperty(self, key, { ...this.describe({ get, set }), configurable });
    noteNewField(self);
  }

  /** The base class's accessor stays, so it must be a tracked one that does the same. */
  private checkRedeclared(self: object, key: Key): void {
    const { [DEEP]: deep, [EQUALS]: equals }: Partial<Marked> = Object(
      ownDescriptor(self, key)?.get,
    );
    if (deep === this.deep && (!this.equals || equals === this.equals)) return;
    refuse(
      this.label,
      deep === undefined
        ? 'the object was frozen or sealed before it had this field. Do that in the last constructor.'
        : `a base class declares it with ${deep === this.deep ? 'another `equals`' : `\`deep: ${deep}\``}. Give both the same option.`,
    );
  }
}
