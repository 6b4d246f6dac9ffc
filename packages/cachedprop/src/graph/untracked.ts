import { Node, begin, end, tracking, wasRecorded, OUTDATED } from './node.ts';

/** Runs `read` and gives its result. The computation around it follows nothing that it read. */
export function untracked<T>(read: () => T): T {
  const outer = tracking.current;
  tracking.current = undefined;
  try {
    return read();
  } finally {
    tracking.current = outer;
  }
}

/** Runs a computation that no read waits for. The node gets its sources, even if it throws. */
export function record<T>(node: Node, compute: () => T): T {
  return untracked(() => {
    begin(node);
    try {
      return compute();
    } finally {
      if (!wasRecorded(tracking.current)) node.checked = OUTDATED;
      tracking.current = undefined;
      end(node, false);
    }
  });
}
