import { inspect } from 'node-inspect-extracted';

const MAX_ROWS = 100;
const MAX_COLUMNS = 20;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const cell = (value: unknown): string => inspect(value, { depth: 1, breakLength: Infinity });

function entriesOf(data: object): [label: string, row: unknown][] {
  if (data instanceof Map) return [...data].map(([key, row]) => [cell(key), row]);
  return Object.entries(data instanceof Set ? [...data] : data);
}

/** The rows that `console.table` shows, heading first, or `undefined` if the data has no rows. */
export function tableOf(data: unknown, only?: string[]): string[][] | undefined {
  if (!isObject(data)) return undefined;
  const all = entriesOf(data);
  const entries = all.slice(0, MAX_ROWS);
  const rows = entries.map(([, row]) => row);
  const keys = only ?? new Set(rows.filter(isObject).flatMap(Object.keys));
  const columns = [...keys].map(String);
  const shown = columns.slice(0, MAX_COLUMNS);

  const table = [
    ['(index)', ...shown],
    ...entries.map(([label, row]) => [
      label,
      ...shown.map((key) => (isObject(row) && key in row ? cell(Reflect.get(row, key)) : '')),
    ]),
  ];
  if (!rows.every(isObject)) {
    table[0]!.push('Values');
    rows.forEach((row, index) => table[index + 1]!.push(isObject(row) ? '' : cell(row)));
  }
  if (columns.length > MAX_COLUMNS) table[0]!.push(`… ${columns.length - MAX_COLUMNS} more`);
  if (all.length > MAX_ROWS) table.push([`… ${all.length - MAX_ROWS} more`]);
  return table;
}
