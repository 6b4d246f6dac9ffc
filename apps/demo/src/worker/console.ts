import { format } from 'node-inspect-extracted';
import { mapTexts, type Content, type Line } from './messages.ts';
import { writeWithPromises } from './promises.ts';
import { send } from './send.ts';
import { withSourceFrames } from './script.ts';
import { tableOf } from './table.ts';

// The limits apply here, in the worker, so that a flood of logs never reaches the page.
const MAX_LINES = 500;
const MAX_LINE_LENGTH = 2000;

const KINDS = { log: 'lines', warn: 'warnings', error: 'errors' };

/** Each level has its own count, so an error still shows after a flood of logs. */
const printed = { log: 0, warn: 0, error: 0 };
let lastId = 0;

function tidy(written: string): string {
  const text = withSourceFrames(written);
  return text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text;
}

/** Prints what `write` gives, unless the level is over its limit. A table counts by its rows. */
export function print(line: Pick<Line, 'level' | 'place'>, write: () => Content): void {
  const { level } = line;
  if (printed[level] === Infinity) return;
  const id = ++lastId;
  if (printed[level] >= MAX_LINES) {
    printed[level] = Infinity;
    const content = `Only the first ${MAX_LINES} ${KINDS[level]} are shown.`;
    return send({ kind: 'line', id, level: 'warn', content });
  }
  const written = writeWithPromises(write, (content) =>
    send({ kind: 'line', id, ...line, content: mapTexts(content, tidy) }),
  );
  printed[level] += typeof written === 'string' ? 1 : written.length;
}

function printer(level: Line['level']): (...values: unknown[]) => void {
  return (...values) => print({ level }, () => format(...values));
}

/** Makes the global console send its lines to the page, written as Node writes them. */
export function redirectConsole(): void {
  const [log, warn, error] = [printer('log'), printer('warn'), printer('error')];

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
    table: (data: unknown, columns?: string[]) =>
      print({ level: 'log' }, () => tableOf(data, columns) ?? format(data)),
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
