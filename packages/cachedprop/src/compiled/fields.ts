import { nameOf, toKey } from '../program/member.ts';
import { showValues } from '../state/fields/inspect.ts';
import { PlainField } from '../state/fields/plain-field.ts';
import { TrackedValue, deepOption } from '../state/fields/value.ts';

/** For a tracked field with no property of its own: a private one, or an `accessor` with options. */
export function trackedValue(label: string, isDeep: number, options?: unknown): TrackedValue {
  return new TrackedValue(label, deepOption(label, options) ?? !!isDeep);
}

function plainField(owner: Function, label: string, options: unknown): PlainField {
  showValues(owner.prototype);
  return new PlainField(label, deepOption(label, options) ?? true);
}

/** For a plain field that the compiler has replaced by a private one and these accessors. */
export function trackedField(
  owner: Function,
  label: string,
  accessors: object,
  options?: unknown,
): PlainField {
  return plainField(owner, label, options).use(accessors, owner.prototype);
}

/**
 * For a plain field that stays as it was written. It gives the function to call right after it.
 * `named` has the field's key as its only one, as a minifier has left it.
 */
export function keptField(
  owner: Function,
  ownerName: string,
  options?: unknown,
  named?: object,
): (self: never, key: unknown) => void {
  const field = plainField(owner, ownerName, options);
  const mangled = named && Reflect.ownKeys(named)[0];
  return (self, name) => {
    const written = toKey(name);
    const key = mangled ?? written;
    field.label = nameOf({ owner: ownerName, key: written });
    field.convert(self, key);
    if (typeof self !== 'function') field.addFallback(owner.prototype, key);
  };
}
