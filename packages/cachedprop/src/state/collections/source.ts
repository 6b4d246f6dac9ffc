// The one place where collections meet the graph of sources and readers.
import { change } from '../../graph/change.ts';
import { observe, tracking, type Source } from '../../graph/node.ts';

export interface Followable {
  /** The field where it was first found, such as `Cart.items`. */
  readonly label: string | undefined;
  /** Made when a computation first reads it. */
  source?: Source | undefined;
  /** How often it has changed, whether or not it was read. */
  changes: number;
}

export function noteRead(collection: Followable): void {
  if (tracking.current !== undefined) collection.source = observe(collection.source);
}

/** Every write to a collection ends here, once it has been made. */
export function noteWrite(collection: Followable, changed: boolean): void {
  if (changed) collection.changes++;
  collection.source = change(collection.source, false, changed, collection.label);
}
