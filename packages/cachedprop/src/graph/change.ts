import { isChange } from '../base/values.ts';
import { createSource, outdate, tracking, type Source, type Tracking } from './node.ts';

/** While a setter of `onSet` runs: the sources that were written. */
const log = tracking as Tracking & { written?: Source[] | undefined };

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
  }
  return source;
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
