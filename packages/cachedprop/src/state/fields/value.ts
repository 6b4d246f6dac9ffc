import { refuse } from '../../language/errors.ts';
import { tracking } from '../../graph/node.ts';
import { collections } from '../collections/collection.ts';
import { follow } from '../collections/follow.ts';
import { birthOf, type DeepField } from './birth.ts';
import { addCollections } from './inside.ts';

export type Equals = (next: unknown, previous: unknown) => unknown;

export interface FieldOptions {
  deep?: boolean | undefined;
  equals?: Equals | undefined;
}

/** Checks what was given to `@tracked`, which may be nothing. */
export function fieldOptions(label: string, options: unknown = {}): FieldOptions {
  const { deep, equals, ...others } = Object(options) as FieldOptions;
  if (typeof options !== 'object' || !options || Object.keys(others).length) {
    refuse(label, '@tracked takes the options "deep" and "equals", as in `{ deep: true }`.');
  }
  if (deep !== undefined && typeof deep !== 'boolean') {
    refuse(label, 'option "deep" must be true or false.');
  }
  if (equals !== undefined && typeof equals !== 'function') {
    refuse(label, 'option "equals" must be a function.');
  }
  return { deep, equals };
}

/** What a tracked field does to each value that it is given. */
export class TrackedValue implements DeepField {
  readonly deep: boolean;
  readonly equals: Equals | undefined;
  /** Whether an assignment is no change. Only `withEquals` sets it, so other bundles lack its code. */
  isEqual: ((next: unknown, previous: unknown) => boolean) | undefined;
  /** The birth of some object lists values of this field. */
  private isListed = false;

  constructor(
    /** `Class.field`. */
    public label: string,
    options: FieldOptions,
    isDeepByDefault: boolean,
  ) {
    this.deep = options.deep ?? isDeepByDefault;
    this.equals = options.equals;
  }

  /** The value to store on `self`. */
  keep(value: unknown, self?: object): unknown {
    if (!this.deep) return value;
    if (self && (this.isListed || tracking.current !== undefined)) this.list(value, self);
    return typeof value === 'object' ? follow(value, this.label) : value;
  }

  private list(value: unknown, self: object): void {
    const birth = birthOf(self);
    // One that is followed already may be another object's.
    if (!birth || collections.has(value as object)) return;
    const given = birth.values?.get(this);
    if (given && birth.isOpen) given.push(value);
    // After the constructor it replaces the earlier ones, which must not be kept alive.
    else if (given || typeof value === 'object') {
      (birth.values ??= new Map()).set(this, [value]);
      this.isListed = true;
    }
  }

  addInsides(values: unknown[], own: Set<unknown>): void {
    addCollections(values, this.label, own);
  }
}
