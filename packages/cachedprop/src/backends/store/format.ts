// The stored format, as docs/external-stores.md describes it. Every later release must read what
// this writes, and an earlier one must never misread it.
import { refuse } from '../../language/errors.ts';
import { isObject } from '../../language/objects.ts';
import { holdsIdentity } from '../../by-value/identity.ts';

/** Quoted strings and bare other primitives, so that no two lists read the same. */
function encodeParts(name: string, parts: readonly unknown[], fix: string): string {
  return parts
    .map((part) => {
      if (isObject(part) || typeof part === 'symbol') {
        refuse(name, `a store key cannot hold an object or a symbol. ${fix} a primitive.`);
      }
      if (typeof part !== 'string') return typeof part === 'bigint' ? `${part}n` : String(part);
      if (holdsIdentity(part)) {
        refuse(
          name,
          'byValue got an instance, a function or a symbol, whose identity a store key cannot hold. Pass it plain data, such as an id.',
        );
      }
      return JSON.stringify(part);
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

export interface Entry {
  /** The result, or with `codec` its text. */
  value?: unknown;
  expires?: number | undefined;
  /** The writer's mark, where its name does not tell who it is. */
  by?: string | undefined;
  /** The mark of the codec. */
  codec?: string | undefined;
  /** The key it was written for, as a store may give two keys one place. Missing up to 0.2.0. */
  key?: string;
}

/**
 * Throws for a value that would come back as something else. Release 0.1.0 knows no marks, and
 * takes a sealed entry for an expired one. As the key is the same, deletions reach both.
 */
export function encodeEntry(name: string, entry: Entry, sealed: boolean): string {
  const text = JSON.stringify(entry, function (this: Record<string, unknown>, key, json) {
    const original = this[key];
    if (!Object.is(original, json) || !survives(original, Array.isArray(this))) {
      refuse(
        name,
        `the result was not stored, as "${key}" would not survive JSON. Return plain data, or give the option "codec".`,
      );
    }
    return json;
  });
  return sealed ? `{"expires":0,"sealed":${text}}` : text;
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

export function decodeEntry(name: string, stored: unknown): Entry | undefined {
  if (stored === undefined || stored === null) return undefined;
  // Parsing can lose data, as unstorage drops a key `__proto__`, so the text cannot be rebuilt.
  if (typeof stored === 'object') {
    refuse(
      name,
      'the store\'s "get" gave an object, not the text that "set" was given, so nothing can be read back. Wrap the store so that it neither parses the text nor returns bytes.',
    );
  }
  if (typeof stored !== 'string' || stored[0] !== '{') {
    refuse(name, 'the store holds a value that cachedprop did not write. It will be replaced.');
  }
  const entry: Entry & { sealed?: Entry } = JSON.parse(stored);
  return entry.sealed ?? entry;
}

/** A short text that stands for a long one: two 32-bit hashes, with different multipliers. */
export function digest(text: string): string {
  return [0x01000193, 0x5bd1e995]
    .map((multiplier) => {
      let hash = text.length;
      for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
        hash ^= hash >>> 15;
      }
      return (hash >>> 0).toString(36);
    })
    .join('-');
}
