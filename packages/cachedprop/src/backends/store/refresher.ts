import { now } from '../../language/clock.ts';
import { DRIFTED } from '../../cache/inputs.ts';
import { refuse } from '../../language/errors.ts';
import { isUnderWay, type Work } from '../../language/work.ts';
import { returnTicket, takeTicket, type Ticket } from './ledger.ts';
import type { Read, StoredCache } from './stored-cache.ts';

interface Refresh extends Ticket, Work {
  /** The stored text that it is to replace. */
  old: unknown;
}

/** The option `stale`, as a stored cache uses it. */
export class Refresher {
  private readonly running = new Map<string, Refresh>();

  /** `report` must not throw. */
  constructor(
    readonly stale: number,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Computes a value to replace `old`, unless that is under way. */
  start(cache: StoredCache, read: Read, old: unknown): void {
    const current = this.running.get(read.id);
    if (read.ticket.overtaken) return;
    if (current && current.old === old && !current.overtaken && isUnderWay(current)) return;
    const refresh: Refresh = Object.assign(takeTicket(read.key), { old, since: now() });
    this.running.set(read.id, refresh);
    refresh.done = this.run(cache, { ...read, ticket: refresh }, old)
      .catch(this.report)
      .finally(() => {
        returnTicket(read.key, refresh);
        if (this.running.get(read.id) === refresh) this.running.delete(read.id);
      });
  }

  private async run(cache: StoredCache, read: Read, old: unknown): Promise<void> {
    const { client, name } = cache;
    const value = await cache.compute(read, old);
    if (read.drifted) refuse(name, DRIFTED);
    const life = cache.lifeOf(value);
    try {
      // Another process may have deleted or replaced the entry.
      if ((await client.get(name, read.key)) !== old || read.ticket.overtaken) return;
      // A result that is not kept still outdates the old one.
      if (!(await cache.write(read, value, life)) && !read.ticket.overtaken) {
        await client.delete(name, read.key);
      }
    } catch (error) {
      cache.report(error);
    }
  }
}
