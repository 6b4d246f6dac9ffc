// What `watch` and `useTracked` share: their options, and when a result of `read` is news.
import { untracked } from '../graph/untracked.ts';
import { refuse } from '../language/errors.ts';
import { isPromise } from '../language/promises.ts';
import { isChange } from '../language/values.ts';

/** Says that a new result is no change, so that the previous one stays. */
export type Equals<T> = (next: T, previous: T) => boolean;

/** @param types What `typeof` must give for each option. */
export function checkReaderOptions(
  place: string,
  options: unknown,
  types: Record<string, string>,
): void {
  if (typeof options !== 'object' || !options) {
    refuse(place, 'its options must be an object, such as `{ equals: shallowEqual }`.');
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      refuse(place, `it has no option "${name}". It takes ${Object.keys(types).join(' and ')}.`);
    }
    if (value !== undefined && typeof value !== types[name]) {
      refuse(place, `option "${name}" must be a ${types[name]}.`);
    }
  }
}

export function isNewResult<T>(next: T, previous: T, equals: Equals<T> | undefined): boolean {
  if (!isChange(previous, next)) return false;
  // Two promises look alike to a deep comparison.
  if (!equals || isPromise(next) || isPromise(previous)) return true;
  return !untracked(() => equals(next, previous));
}
