import { recall, remember } from './recent.ts';
import { spell } from './spell.ts';

/**
 * A key that is the same for values of equal content: `key: byValue`, or
 * `key: (user, page) => byValue(user.id, page)`. Arrays, plain objects, `Date`, `Map`, `Set`,
 * `RegExp`, `URL` and typed arrays count by what they hold now, and other objects by identity.
 */
export function byValue(...values: unknown[]): string {
  return recall(values) ?? remember(values, spell(values));
}
