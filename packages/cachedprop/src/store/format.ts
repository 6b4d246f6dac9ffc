// The stored format, version 1, as docs/external-stores.md describes it. Every later release must
// read what this writes. A change takes a new version number in the key.
import { refuse } from '../base/errors.ts';
import { isObject } from '../base/objects.ts';

/** Quoted strings and bare other primitives, so that no two lists read the same. */
function encodeParts(name: string, parts: readonly unknown[], fix: string): string {
  return parts
    .map((part) => {
      if (isObject(part) || typeof part === 'symbol') {
        refuse(name, `a store key cannot hold an object or a symbol. ${fix} a primitive.`);
      }
      if (typeof part === 'string') return JSON.stringify(part);
      return typeof part === 'bigint' ? `${part}n` : String(part);
    })
    .join();
}

export function encodeId(name: string, id: unknown): string {
  return encodeParts(name, [id], 'Make "shared" return');
}

/** `scope` says whose cache this is. */
export function encodeKey(name: string, scope: string, args: unknown[]): string {
  return `cachedprop:1:${JSON.stringify(name)}:${scope}:${encodeParts(name, args, 'Give a "key" that returns')}`;
}

/** Throws for a value that would come back as something else. */
export function encodeValue(name: string, value: unknown, expires: number | undefined): string {
  return JSON.stringify({ value, expires }, function (this: Record<string, unknown>, key, json) {
    const original = this[key];
    if (!Object.is(original, json) || !survives(original, Array.isArray(this))) {
      refuse(
        name,
        `the result was not stored, as "${key}" would not survive JSON. Return plain data.`,
      );
    }
    return json;
  });
}

function survives(value: unknown, inArray: boolean): boolean {
  if (value === undefined) return !inArray;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  // JSON drops an array's other properties, such as a match's `groups`.
  if (Array.isArray(value) && Object.keys(value).length !== value.length) return false;
  // Counting links, not comparing them, accepts plain objects and arrays of every realm.
  const prototype = Object.getPrototypeOf(value);
  const base = Array.isArray(value) ? Object.getPrototypeOf(prototype) : prototype;
  return !base || !Object.getPrototypeOf(base);
}

export function decodeValue(name: string, stored: unknown): { value?: unknown } | undefined {
  if (stored === undefined || stored === null) return undefined;
  if (typeof stored !== 'string' || stored[0] !== '{') {
    refuse(name, 'the store holds a value that cachedprop did not write. It will be replaced.');
  }
  const record: { value?: unknown; expires?: number } = JSON.parse(stored);
  return Date.now() >= (record.expires ?? Infinity) ? undefined : record;
}
