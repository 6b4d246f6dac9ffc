import { isPromise } from '../../language/promises.ts';
import { untracked } from '../../graph/untracked.ts';
import type { TrackedValue } from './value.ts';

/** Makes a field use its option `equals`, if it has one. */
export function withEquals<Field extends TrackedValue>(field: Field): Field {
  const { equals } = field;
  if (!equals) return field;
  field.isEqual = (next, previous) =>
    // A field with no initialiser holds `undefined`, whatever its type says.
    previous !== undefined &&
    !isPromise(next) &&
    !isPromise(previous) &&
    // Both as the field would give them, so that their items can be compared by identity.
    !!untracked(() => equals(field.keep(next), previous));
  return field;
}
