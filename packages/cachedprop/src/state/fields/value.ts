import { refuse } from '../../language/errors.ts';
import { follow } from '../collections/follow.ts';

/** The option `deep` from what was given to `@tracked`, which may be nothing. */
export function deepOption(label: string, options: unknown = {}): boolean | undefined {
  const { deep, ...others } = Object(options) as { deep?: unknown };
  if (typeof options !== 'object' || !options || Object.keys(others).length) {
    refuse(label, '@tracked takes one option, "deep". Write `@tracked({ deep: true })`.');
  }
  if (deep === undefined || typeof deep === 'boolean') return deep;
  return refuse(label, 'option "deep" must be true or false.');
}

/** What a tracked field does to each value that it is given. */
export class TrackedValue {
  constructor(
    /** `Class.field`. */
    public label: string,
    readonly deep: boolean,
  ) {}

  /** The value to store. */
  keep(value: unknown): unknown {
    return typeof value === 'object' && this.deep ? follow(value, this.label) : value;
  }
}
