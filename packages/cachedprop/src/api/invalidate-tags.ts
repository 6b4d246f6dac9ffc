import { distinctTags, invalidators } from '../cache/tags.ts';
import { offerTracker } from '../state/tracker.ts';

export async function invalidateTags(...tags: string[]): Promise<void> {
  const distinct = distinctTags('invalidateTags', tags);
  // Readers now have something to poll for, even in a program with no tracked state.
  offerTracker();
  const work = invalidators().flatMap((invalidate) => distinct.map(async (tag) => invalidate(tag)));
  // One store's failure must not end the wait for the others.
  // An older Hermes has no `Promise.allSettled`.
  await Promise.all(work.map((each) => each.catch(() => {})));
  await Promise.all(work);
}
