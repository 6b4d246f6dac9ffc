import { nameOf, toKey } from '../program/member.ts';
import { showValues } from '../state/fields/inspect.ts';
import { PlainField } from '../state/fields/plain-field.ts';
import { endConstruction } from '../state/fields/construction.ts';
import { TrackedValue, fieldOptions } from '../state/fields/value.ts';

/** For a tracked field with no property of its own: a private one, or an `accessor` with options. */
export function trackedValue(label: string, isDeep: number, options?: unknown): TrackedValue {
  return new TrackedValue(label, fieldOptions(label, options), !!isDeep);
}

function plainField(owner: Function, label: string, options: unknown): PlainField {
  showValues(owner.prototype);
  return new PlainField(label, fieldOptions(label, options), true);
}

/** For a plain field that the compiler has replaced by a private one and these accessors. */
export function trackedField(
  owner: Function,
  label: string,
  accessors: object,
  options?: unknown,
  isStatic?: number,
): PlainField {
  return plainField(owner, label, options).use(accessors, isStatic ? owner : owner.prototype);
}

/**
 * For a plain field that stays as it was written. It gives the function to call right after it.
 * `named` has the field's key as its only one, as a minifier has left it. A static field's
 * key is given ahead, if it is known by then. `extend` is `withEquals`.
 */
export function keptField(
  owner: Function,
  ownerName: string,
  options?: unknown,
  named?: object,
  staticKey?: unknown,
  extend?: (field: PlainField) => unknown,
): (self: never, key: unknown) => void {
  const field = plainField(owner, ownerName, options);
  const mangled = named && Reflect.ownKeys(named)[0];
  if (staticKey !== undefined) field.addFallback(owner, mangled ?? toKey(staticKey));
  extend?.(field);
  return (self, name) => {
    const written = toKey(name);
    const key = mangled ?? written;
    field.label = nameOf({ owner: ownerName, key: written });
    field.convert(self, key);
    if (typeof self !== 'function') field.addFallback(owner.prototype, key);
  };
}

interface Construction {
  end(self: object): void;
}

/** For a class whose constructor may read its tracked state. `next` is told of the end too. */
export function trackedConstruction(next?: Construction): Construction {
  return {
    end(self) {
      endConstruction(self);
      next?.end(self);
    },
  };
}
