import { refuse } from '../language/errors.ts';
import { isObject } from '../language/objects.ts';
import { collections } from '../state/collections/collection.ts';
import { isOpaque, markOpaque } from '../state/collections/opaque.ts';

/**
 * Marks an object, and returns it. Tracked fields, `snapshot`, `watch` and `useTracked` then leave
 * it alone: it is never wrapped, copied or looked into. A React element needs no mark.
 *
 * @example
 * editor.options = opaque(options);
 */
export function opaque<T extends object>(object: T): T {
  if (!isObject(object)) refuse('opaque', 'it takes an object: `opaque({ … })`.');
  // Its wrapper may be held anywhere by now, and cannot be taken back.
  if (collections.has(object) && !isOpaque(object)) {
    refuse(
      'opaque',
      'this object is followed already. Mark it before you put it in tracked state.',
    );
  }
  markOpaque(object);
  return object;
}
