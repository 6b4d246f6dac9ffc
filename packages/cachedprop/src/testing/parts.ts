// What `detectStale` sees of an object, both to compare it and to show it.
import type { Key } from '../program/member.ts';
import { ownDescriptor } from '../language/objects.ts';
import { trackedKeysOf } from '../state/tracked-keys.ts';
import { collections } from '../state/collections/collection.ts';
import { isTrackedField } from '../state/fields/mark.ts';

export const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** A followed collection stands for the one that holds its contents. */
export const unfollowed = <T>(value: T): T => (collections.get(value as object)?.raw as T) ?? value;

/** Its own enumerable properties and public tracked state. No other getter is run. */
export function propertiesOf(value: object): Map<Key, unknown> {
  const properties = new Map<Key, unknown>();
  const readTracked = (key: Key): void => {
    try {
      properties.set(key, Reflect.get(value, key));
    } catch {
      // A Proxy or a copy of an instance may lack the state.
    }
  };
  // Node marks promises with ids of its own.
  for (const key of kindOf(value) === 'Promise' ? [] : Reflect.ownKeys(value)) {
    const descriptor = ownDescriptor(value, key)!;
    if (descriptor.enumerable && 'value' in descriptor) properties.set(key, descriptor.value);
    else if (isTrackedField(descriptor)) readTracked(key);
  }
  trackedKeysOf(value)?.forEach(readTracked);
  return properties;
}

export interface Binary {
  bytes: Uint8Array;
  /** A typed array itself, or else the bytes. */
  items: Uint8Array;
}

/** The contents of a typed array, a `DataView` or a buffer. */
export function binaryOf(value: object): Binary | undefined {
  const isView = ArrayBuffer.isView(value);
  if (!isView && !/^(Shared)?ArrayBuffer$/.test(kindOf(value))) return undefined;
  let bytes: Uint8Array;
  try {
    bytes = isView
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value as ArrayBuffer);
  } catch {
    // Its buffer has been transferred.
    bytes = new Uint8Array();
  }
  return { bytes, items: isView && 'length' in value ? (value as Uint8Array) : bytes };
}
