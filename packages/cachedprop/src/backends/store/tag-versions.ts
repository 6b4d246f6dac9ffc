// A tag's record in the store holds its version: a random text that is written once and never
// again. An entry lists the versions that its tags had before its body began, and counts only while
// they all still have them. So deleting a record outdates every entry with that tag, even one that
// has yet to be written, and a record that the store loses does no more than that.
import { now, randomText } from '../../language/clock.ts';
import { onWorkerd } from '../../language/work.ts';
import { state } from '../../program/state.ts';
import type { Store } from '../../types.ts';
import { clientOf, type Client } from './client.ts';
import { digest } from './format.ts';

/** A version that has been in the store, or why there is none. */
export type Version = string | { error: unknown };

/**
 * Escapes all but what every store leaves alone: digits and lower-case letters. The digest comes
 * first, for a store that cuts long keys short.
 */
function keyOf(tag: string): string {
  const escaped = tag.replace(/[^a-z\d]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`);
  return `cachedprop:1:tag:${digest(tag)}:${escaped}`;
}

let created = 0;

/** The time and the count keep versions apart where a program has seeded `Math.random`. */
const newVersion = (): string =>
  `v${randomText()}${randomText()}-${Math.floor(now()).toString(36)}-${(created++).toString(36)}`;

const isVersion = (stored: unknown): stored is string =>
  typeof stored === 'string' && /^v[a-z\d-]+$/.test(stored);

const known: WeakMap<Store, TagVersions> = /* @__PURE__ */ new WeakMap();

export function versionsIn(store: Store): TagVersions {
  if (!known.has(store)) known.set(store, new TagVersions(clientOf(store)));
  return known.get(store)!;
}

/** The tag records of one store. Nothing stays here but the operations in flight. */
export class TagVersions {
  /** Lookups that have not been sent. One that has may be answered from before an invalidation. */
  private readonly unsent = new Map<string, Promise<Version>>();
  /** Calls that each made their own version of one tag would outdate each other's entries. */
  private readonly creating = new Map<string, Promise<string>>();

  constructor(private readonly client: Client) {}

  /** The tag's version as of some moment after this call. A new record gets `life`. */
  lookUp(name: string, tag: string, life: number | undefined): Promise<Version> {
    let lookup = this.unsent.get(tag);
    if (!lookup) {
      lookup = Promise.resolve().then(() => this.send(name, tag, life));
      this.unsent.set(tag, lookup);
    }
    return lookup;
  }

  private async send(name: string, tag: string, life: number | undefined): Promise<Version> {
    this.unsent.delete(tag);
    const key = keyOf(tag);
    try {
      const stored = await this.client.get(name, key);
      return isVersion(stored)
        ? stored
        : await (this.creating.get(key) ?? this.create(name, key, life));
    } catch (error) {
      return { error };
    }
  }

  /** Waits for the write: one that landed during the body could undo an invalidation. */
  private create(name: string, key: string, life: number | undefined): Promise<string> {
    const version = newVersion();
    if (!state.enabled) return Promise.resolve(version);
    const creation = this.client
      .set(name, key, version, life)
      .then(() => version)
      .finally(() => this.creating.delete(key));
    // On workerd it would end with its request, and others would wait for it in vain.
    if (!onWorkerd()) this.creating.set(key, creation);
    return creation;
  }

  invalidate(tag: string): Promise<unknown> {
    return this.client.delete('invalidateTags', keyOf(tag));
  }
}
