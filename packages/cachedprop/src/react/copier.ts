import { state } from '../program/state.ts';
import { Node, observe } from '../graph/node.ts';
import { record } from '../graph/untracked.ts';
import { plainCopy, shallowCopy } from '../state/collections/plain-copy.ts';

/** The followed collections in a result, whose copies are up to date for as long as `node` is. */
export interface Copied {
  deep: boolean;
  followed: unknown[];
  node: Node;
}

function covers(known: Copied, followed: unknown[], deep: boolean): boolean {
  return (
    known.deep === deep &&
    // A change to a stored copy spoils that copy, and the node does not hear of it.
    !state.copyRules?.anyStored &&
    known.followed.length === followed.length &&
    known.followed.every((collection, index) => collection === followed[index])
  );
}

/**
 * Copies a result of `read`, and makes the running computation follow what was copied. `fresh` is
 * from an earlier result, and is still up to date. If this one holds the same collections, they are
 * not read again, so a render for another reason costs little however large they are.
 */
export function copyResult<T>(
  result: T,
  deep: boolean,
  fresh: Copied | undefined,
): [value: T, copied: Copied | undefined] {
  let copied: Copied | undefined;
  const value = (deep ? plainCopy : shallowCopy)(result, (followed, update) => {
    const isKnown = fresh && covers(fresh, followed, deep);
    copied = isKnown ? fresh : { deep, followed, node: new Node() };
    try {
      if (!isKnown) record(copied.node, update);
    } finally {
      observe(copied.node);
    }
  });
  return [value, copied];
}
