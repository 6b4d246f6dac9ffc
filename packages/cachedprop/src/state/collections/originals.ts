// A lookup takes a copy for the item that it was made from. A copy that is stored stays a separate
// object, as an undo list needs. That is more often a mistake, so it warns.
import { state } from '../../program/state.ts';
import type { Collection } from './collection.ts';
import { canonical } from './contents.ts';
import { type CopyRules } from './copy-rules.ts';

const LOOKUPS: PropertyKey[] = ['indexOf', 'lastIndexOf', 'includes', 'has', 'get', 'delete'];
const STORES: PropertyKey[] = ['push', 'unshift', 'splice', 'fill', 'add', 'set', 'getOrInsert'];

function holdsItself({ raw }: Collection, copy: unknown): boolean {
  return [copy, canonical(copy)].some((identity) =>
    Array.isArray(raw) ? raw.includes(identity) : (raw as Set<unknown>).has(identity),
  );
}

function createRules(): CopyRules {
  let warned = false;
  return {
    originals: new WeakMap(),
    anyStored: false,
    noteStored(value, label) {
      this.anyStored ||= this.originals.has(value as object);
      this.warnIfCopy(value, label);
    },
    warnIfCopy(value, label = 'tracked state') {
      if (warned || !this.originals.has(value as object)) return;
      warned = true;
      console.warn(
        `cachedprop: ${label}: it was given a copy from useTracked, so a change to it will not reach the original. For the model's own items, use useTracked(read, { deep: false }). To store a copy on purpose, make it with snapshot().`,
      );
    },
    call(method, collection, args, name) {
      const original = this.originals.get(args[0] as object);
      if (STORES.includes(name)) {
        for (const value of args) this.noteStored(value, collection.label);
      } else if (original && LOOKUPS.includes(name) && !holdsItself(collection, args[0])) {
        // The reader depends on the copy's own key too, which may be stored later.
        if (name === 'has' || name === 'get') method(collection, args, name);
        return method(collection, [original, ...args.slice(1)], name);
      }
      return method(collection, args, name);
    },
  };
}

export function noteOriginal(copy: object, original: object): void {
  (state.copyRules ??= createRules()).originals.set(copy, original);
}
