import { collections } from '../state/collections/collection.ts';

/**
 * The original behind a followed collection. Any other value comes back as it is. Nothing follows a
 * read of the original, or hears of a change to it.
 *
 * @example
 * unwrap(todos.items[0]) === item;
 */
export function unwrap<T>(value: T): T {
  return (collections.get(value as object)?.raw as T | undefined) ?? value;
}
