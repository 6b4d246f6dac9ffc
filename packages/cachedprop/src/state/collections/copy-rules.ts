// `useTracked` hands out copies of followed collections, and they come back in event handlers. The
// rules for that arrive with the first copy (`originals.ts`), so other programs do not carry them.
import type { Collection } from './collection.ts';

/** All copies of the package share this shape, so it may only gain optional fields. */
export interface CopyRules {
  /** What each copy was made from. */
  readonly originals: WeakMap<object, object>;
  /** Whether a copy has ever been stored where it is followed. */
  anyStored: boolean;
  /** Told of a value that is stored in the field of this label, at any depth. */
  noteStored(value: unknown, label: string | undefined): void;
  /** Told of each object that is assigned to a field, which may follow only assignments. */
  warnIfCopy(value: unknown, label: string | undefined): void;
  /** Runs a method of a followed collection. Its arguments may be copies. */
  call<C extends Collection>(
    method: (collection: C, args: unknown[], name: PropertyKey) => unknown,
    collection: C,
    args: unknown[],
    name: PropertyKey,
  ): unknown;
}
