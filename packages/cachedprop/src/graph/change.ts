import { state } from '../program/state.ts';
import { isChange } from '../language/values.ts';
import { createSource, outdate, tracking, type Source } from './node.ts';

/** Notes an assignment, and gives the field's source, which is missing until something needs it. */
export function change(
  source: Source | undefined,
  before: unknown,
  after: unknown,
  label?: string,
): Source | undefined {
  if (typeof after === 'object') state.copyRules?.warnIfCopy(after, label);
  tracking.written?.push((source ??= createSource()));
  if (source !== undefined && isChange(before, after)) {
    if (state.inspector !== undefined) source.label = label;
    outdate(source);
    if (tracking.due !== undefined) runDue(tracking.due, label);
  }
  return source;
}

function runDue(tasks: (() => void)[], label: string | undefined): void {
  // The output of 0.2 gives no label, and has yet to store the value, which a task of 0.3 would read.
  if (label === undefined || tracking.current !== undefined) return;
  tracking.due = undefined;
  for (const task of tasks) task();
}

/**
 * Runs `task` after this change, if that is a write to tracked state from outside any computation.
 * Otherwise it runs after a later one, or is dropped in a microtask. It must read nothing, since the
 * writer has more to do.
 */
export function afterChange(task: () => void): void {
  if (tracking.due === undefined) void Promise.resolve().then(() => (tracking.due = undefined));
  (tracking.due ??= []).push(task);
}

/** Runs `action`, and gives the tracked state that it wrote. */
export function writesOf(action: () => void): Source[] {
  const outer = tracking.written;
  const written: Source[] = (tracking.written = []);
  try {
    action();
  } finally {
    tracking.written = outer;
    for (const source of written) outer?.push(source);
  }
  return written;
}
