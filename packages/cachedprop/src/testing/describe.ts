import { isObject } from '../language/objects.ts';
import { MISSING } from './difference.ts';
import { binaryOf, kindOf, propertiesOf } from './parts.ts';

const WIDTH = 200;
const ITEMS = 20;

function spell(value: unknown, depth: number): string {
  if (value === MISSING) return 'nothing';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'function') return `function ${value.name}`;
  const kind = kindOf(value);
  if (kind === 'Date') return `Date(${(value as Date).toJSON()})`;
  if (/^(RegExp|URL|Error)$/.test(kind)) return String(value);

  const listed = /^(Array|Map|Set)$/.test(kind) ? (value as Iterable<unknown>) : undefined;
  const iterable = binaryOf(value)?.items.slice(0, ITEMS + 1) ?? listed;
  const parts: unknown[] = [...(iterable ?? propertiesOf(value))];
  const items = parts.slice(0, depth ? ITEMS : 0).map((part) => {
    if (iterable) return spell(part, depth - 1);
    const [key, item] = part as [unknown, unknown];
    return `${String(key)}: ${spell(item, depth - 1)}`;
  });
  if (items.length < parts.length) items.push('…');
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const label = name === 'Object' || name === 'Array' ? '' : `${name} `;
  return iterable ? `${label}[${items.join(', ')}]` : `${label}{ ${items.join(', ')} }`;
}

/** A value on one short line. */
export function describe(value: unknown): string {
  const text = spell(value, 3);
  return text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text;
}
