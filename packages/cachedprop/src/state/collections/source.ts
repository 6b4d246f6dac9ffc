// The source that stands for a whole collection. Every change outdates it, and it is the only one
// that other copies of the package know of.
import { observe, tracking, type Source } from '../../graph/node.ts';

export interface Followable {
  /** The field where it was first found, such as `Cart.items`. */
  readonly label: string | undefined;
  /** Made when it is first needed. */
  source?: Source | undefined;
  /** How often it has changed, whether or not it was read. */
  changes: number;
}

/** Makes the running computation follow all of a collection's own entries. */
export function noteRead(collection: Followable): void {
  if (tracking.current !== undefined) collection.source = observe(collection.source);
}

/** Whether the running computation is known to follow this source already. */
export function isRead(source: Source | undefined): boolean {
  return source !== undefined && source.mark === tracking.current?.run;
}
