import { now } from '../../language/clock.ts';
import { state } from '../../program/state.ts';
import type { PolicyMember } from '../../cache/policy-member.ts';
import type { Read, StoredCache } from '../../backends/store/stored-cache.ts';
import type { Recorder } from './recorder.ts';

/** The steps of a read that the cache keeps to itself. */
type Exposed = Pick<StoredCache, 'compute' | 'write' | 'drop'> & {
  join(read: Read, self: unknown, args: unknown[]): Promise<unknown>;
  open(read: Read, stored: unknown): { value: unknown } | undefined;
  keyOf(self: unknown, args: unknown[]): string;
  delete(self: unknown, args: unknown[]): Promise<boolean>;
};

/** For a member with `store`. Every hit counts, since nothing says when its value was cached. */
export function probeStore(recorder: Recorder, member: PolicyMember, stored: StoredCache): void {
  const cache = stored as unknown as Exposed;
  /** For each key: when its entry expires, or why it has none. */
  const history = new Map<string, number | string>();
  /** The key whose stored entry is being opened. A computation meanwhile is its refresh. */
  let opening: string | undefined;
  let next: string | undefined;
  let deleting: string | undefined;

  function causeAt(key: string): string {
    if (key === opening) return 'ttl';
    const known = history.get(key) ?? 'first';
    return typeof known === 'string' ? known : now() >= known ? 'ttl' : 'evicted';
  }

  recorder.wrap(cache, 'join', (join) => (...args) => {
    recorder.hit(member, Infinity);
    return join(...args);
  });
  recorder.wrap(cache, 'open', (open) => (read, text) => {
    opening = read.key;
    try {
      const found = open(read, text);
      if (found) recorder.hit(member, Infinity);
      return found;
    } finally {
      opening = undefined;
    }
  });
  recorder.wrap(cache, 'compute', (compute) => (read) => {
    const { key } = read;
    next = causeAt(key);
    const promise = compute(read);
    next = undefined;
    promise.catch(() => history.set(key, 'failed'));
    return promise;
  });
  recorder.wrap(member, 'compute', (compute) => (self, args) => {
    const cause = next ?? 'first';
    next = undefined;
    return recorder.time(member, cause, () => compute(self, args));
  });
  recorder.wrap(cache, 'write', (write) => (read, value, life) => {
    if (state.enabled && !read.ticket.overtaken) history.set(read.key, now() + life);
    return write(read, value, life);
  });

  // A deletion works out its key at once. Asking again would run the user's `key` twice.
  recorder.wrap(cache, 'keyOf', (keyOf) => (self, args) => {
    const key = keyOf(self, args);
    if (deleting) history.set(key, deleting);
    return key;
  });
  recorder.wrap(cache, 'delete', (remove) => (self, args) => {
    deleting ??= 'invalidate';
    const promise = remove(self, args);
    deleting = undefined;
    return promise;
  });
  recorder.wrap(cache, 'drop', (drop) => (self, reason) => {
    if (reason === 'set') deleting = 'setter';
    drop(self, reason);
  });
}
