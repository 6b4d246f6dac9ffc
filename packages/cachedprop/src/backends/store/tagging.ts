import { observeTags } from '../../cache/tag-sources.ts';
import { onInvalidateTags } from '../../cache/tags.ts';
import { tracking } from '../../program/state.ts';
import type { CachedOptions } from '../../types.ts';
import { versionsIn, type TagVersions, type Version } from './tag-versions.ts';

const HOUR = 3_600_000;

/**
 * Renewing a tag's record could undo an invalidation, so it expires at a fixed time and its entries
 * become misses. It lasts many times as long as an entry, which makes that rare.
 */
function recordLife({ ttl = Infinity, stale = 0 }: CachedOptions): number | undefined {
  const life = Math.ceil(10 * ((typeof ttl === 'function' ? 24 * HOUR : ttl) + stale));
  return life < 1e15 ? Math.max(life, HOUR) : undefined;
}

/** The option `tags`, as a stored cache uses it. */
export class Tagging {
  private readonly versions: TagVersions;
  private readonly life: number | undefined;

  /** `tagsOf` gives a call's tags, checked and each once. */
  constructor(
    policy: CachedOptions,
    private readonly tagsOf: (self: unknown, args: unknown[]) => readonly string[],
  ) {
    const versions = (this.versions = versionsIn(policy.store!));
    this.life = recordLife(policy);
    onInvalidateTags(policy.store!, (tag) => versions.invalidate(tag));
  }

  /** Starts to look up the versions of a call's tags. */
  stamp(name: string, self: unknown, args: unknown[]): Stamp {
    const tags = [...this.tagsOf(self, args)].sort();
    // A reader in memory hears of the invalidations that this process makes.
    if (tracking.current !== undefined) observeTags(tags);
    return new Stamp(tags.map((tag) => this.versions.lookUp(name, tag, this.life)));
  }
}

/** The versions that one call's tags had after it began. */
export class Stamp {
  private readonly versions: Promise<Version[]>;
  /** How an entry with these versions starts. Missing until all are known. */
  private head: string | undefined;

  constructor(lookups: Promise<Version>[]) {
    this.versions = Promise.all(lookups);
  }

  /** Gives the entry, or the first failure, but not before every lookup has ended. */
  async beside(entry: Promise<unknown> | undefined): Promise<unknown> {
    entry?.catch(() => {});
    const versions = await this.versions;
    for (const version of versions) if (typeof version !== 'string') throw version.error;
    // For a reader that knows no tags, this has expired and is by another writer.
    this.head = `{"expires":0,"by":"tags","tags":${JSON.stringify(versions)},"entry":`;
    return entry;
  }

  /**
   * Whether this call may have the result of an earlier one. Two failures are equal only if they
   * are of one lookup, and then the earlier call's body had not begun when this call came.
   */
  agreesWith(earlier: Stamp): Promise<boolean> {
    return Promise.all([this.versions, earlier.versions]).then(
      ([own, others]) =>
        own.length === others.length && own.every((version, index) => version === others[index]),
      // workerd has cancelled the earlier call, with its request.
      () => false,
    );
  }

  /** Whether both have all their versions by now, and the same ones. */
  equals(other: Stamp): boolean {
    return !!this.head && this.head === other.head;
  }

  /** The text to store for an entry, unless a version is unknown. */
  wrap(entry: string): string | undefined {
    return this.head && `${this.head}${entry}}`;
  }

  /** The entry in a stored text, if it has these versions. What is no text is passed on. */
  unwrap(stored: unknown): unknown {
    if (typeof stored !== 'string') return stored;
    return stored.startsWith(this.head!) ? stored.slice(this.head!.length, -1) : undefined;
  }
}
