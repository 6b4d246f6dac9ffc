import { ownDescriptor } from '../../language/objects.ts';
import { collections } from '../collections/collection.ts';
import type { OwnCollection } from '../collections/own-collection.ts';

/**
 * Adds the collections in these values to `own`, with their sources. It leaves out those that came
 * from other state: they are held by their followed identity, or have another field's label.
 */
export function addCollections(values: unknown[], label: string, own: Set<unknown>): void {
  const found = new Set(values);
  for (const raw of found as Set<object>) {
    const collection = collections.get(raw) as OwnCollection | undefined;
    if (!collection || collection.raw !== raw || collection.label !== label) continue;
    own.add(collection).add(collection.source);
    // A collection from version 0.3 has no other source.
    collection.addSourcesTo?.(own);
    if (collection.kind === 'Map' || collection.kind === 'Set') {
      (raw as Map<unknown, unknown>).forEach((item, key) => found.add(item).add(key));
    } else for (const key of Reflect.ownKeys(raw)) found.add(ownDescriptor(raw, key)!.value);
  }
}
