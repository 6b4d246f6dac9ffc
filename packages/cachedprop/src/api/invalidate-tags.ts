import { distinctTags, invalidators } from '../cache/tags.ts';

/**
 * Outdates every cached value that has one of the tags. The promise waits for the stores of the
 * tagged members that this process has defined, and rejects if one of them fails.
 */
export async function invalidateTags(...tags: string[]): Promise<void> {
  const distinct = distinctTags('invalidateTags', tags);
  const work = invalidators().flatMap((invalidate) => distinct.map(async (tag) => invalidate(tag)));
  // One store's failure must not end the wait for the others.
  await Promise.allSettled(work);
  await Promise.all(work);
}
