import { refuse } from '../language/errors.ts';
import { state } from '../program/state.ts';

/** Outdates the values with this tag in one place, such as a store. It may give a promise. */
export type Invalidator = (tag: string) => unknown;

/** Lets `invalidateTags`, in any copy of the package, reach a place that holds tagged values. */
export function onInvalidateTags(place: object, invalidate: Invalidator): void {
  (state.tagged ??= new Map()).set(place, invalidate);
}

export const invalidators = (): Invalidator[] => [...(state.tagged?.values() ?? [])];

/** Each of the tags once. `place` is for the error. */
export function distinctTags(place: string, tags: readonly unknown[]): string[] {
  for (const tag of tags) {
    if (typeof tag === 'string') continue;
    const kind = Array.isArray(tag) ? 'an array' : tag === null ? 'null' : typeof tag;
    refuse(place, `a tag must be a string, not ${kind}.`);
  }
  return [...new Set(tags as string[])];
}
