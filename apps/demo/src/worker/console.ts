import { format } from 'node-inspect-extracted';
import type { Line } from './messages.ts';

// The limits apply here, in the worker, so that a flood of logs never reaches the page.
const MAX_LINES = 500;
const MAX_LINE_LENGTH = 2000;

const KINDS = { log: 'lines', warn: 'warnings', error: 'errors' };

/** Each level has its own count, so an error still shows after a flood of logs. */
function printer(level: Line['level'], send: (line: Line) => void): (...values: unknown[]) => void {
  let count = 0;
  return (...values) => {
    if (count < MAX_LINES) {
      const text = format(...values);
      const isLong = text.length > MAX_LINE_LENGTH;
      send({ level, text: isLong ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text });
    } else if (count === MAX_LINES) {
      send({ level: 'warn', text: `Only the first ${MAX_LINES} ${KINDS[level]} are shown.` });
    }
    count++;
  };
}

/** Makes the global console give its lines to `send`, written as Node writes them. */
export function redirectConsole(send: (line: Line) => void): void {
  const [log, warn, error] = [printer('log', send), printer('warn', send), printer('error', send)];

  const starts = new Map<string, number>();
  const timeLog = (label = 'default'): void => {
    const start = starts.get(label);
    if (start === undefined) warn(`There is no timer named ${label}.`);
    else log(`${label}: ${(performance.now() - start).toFixed(1)} ms`);
  };
  const counts = new Map<string, number>();

  const methods: Partial<Console> = {
    log,
    info: log,
    debug: log,
    dir: log,
    table: log,
    trace: log,
    group: log,
    groupCollapsed: log,
    warn,
    error,
    assert: (holds: unknown, ...values: unknown[]) => holds || error('Assertion failed', ...values),
    time: (label = 'default') => starts.set(label, performance.now()),
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      starts.delete(label);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => counts.delete(label),
  };
  // The other methods would fill the browser's own console, with no limit.
  for (const name of Object.keys(console)) Reflect.set(console, name, () => {});
  Object.assign(console, methods);
}
