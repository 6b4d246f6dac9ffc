import { isChange } from '../language/values.ts';
import { createSource, outdate, tracking, type Source, type Tracking } from './node.ts';

interface Log extends Tracking {
  /** While a setter of `onSet` runs: the sources that were written. */
  written?: Source[] | undefined;
  /** What `afterChange` was given. */
  due?: (() => void)[] | undefined;
}

const log = tracking as Log;

/** Notes an assignment, and gives the field's source, which is missing until something needs it. */
export function change(
  source: Source | undefined,
  before: unknown,
  after: unknown,
  label?: string,
): Source | undefined {
  log.written?.push((source ??= createSource()));
  if (source !== undefined && isChange(before, after)) {
    if (tracking.inspector !== undefined) source.label = label;
    outdate(source);
    if (log.due !== undefined) runDue(log.due, label);
  }
  return source;
}

function runDue(tasks: (() => void)[], label: string | undefined): void {
  // The output of 0.2 gives no label, and has yet to store the value, which a task of 0.3 would read.
  if (label === undefined || tracking.current !== undefined) return;
  log.due = undefined;
  for (const task of tasks) task();
}

/**
 * Runs `task` after this change, if that is a write to tracked state from outside any computation.
 * Otherwise it runs after a later one, or is dropped in a microtask. It must read nothing, since the
 * writer has more to do.
 */
export function afterChange(task: () => void): void {
  if (log.due === undefined) void Promise.resolve().then(() => (log.due = undefined));
  (log.due ??= []).push(task);
}

/** Runs `action`, and gives the tracked state that it wrote. */
export function writesOf(action: () => void): Source[] {
  const outer = log.written;
  const written: Source[] = (log.written = []);
  try {
    action();
  } finally {
    log.written = outer;
    for (const source of written) outer?.push(source);
  }
  return written;
}
