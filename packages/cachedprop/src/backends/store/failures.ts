import type { Plan } from '../../planning/option.ts';
import type { Member } from '../../program/member.ts';
import { state } from '../../program/state.ts';
import { returnTicket, takeTicket, type Ticket } from './ledger.ts';
import type { Read } from './stored-cache.ts';

interface Kept extends Pick<Read, 'key' | 'stamp'> {
  error: unknown;
  holds(): boolean;
  /** A deletion of the key overtakes it. */
  ticket: Ticket;
  /** For a refresh: the stored text that it was to replace. */
  old: unknown;
}

const FIRST_SWEEP = 16;

/** The option `errorTtl`, as a stored cache uses it. Errors stay in this process. */
export class Failures {
  private readonly kept = new Map<string, Kept>();
  private sweepAt = FIRST_SWEEP;

  constructor(
    private readonly member: Member,
    private readonly hold: NonNullable<Plan['holdError']>,
  ) {}

  keep({ id, key, stamp, ticket }: Read, error: unknown, old?: unknown): void {
    const holds = !ticket.overtaken && this.hold(error);
    if (!holds) return;
    this.forget(id);
    this.kept.set(id, { key, stamp, error, holds, old, ticket: takeTicket(key) });
    if (this.kept.size < this.sweepAt) return;
    for (const [each, kept] of this.kept) if (!this.lasts(kept)) this.forget(each);
    this.sweepAt = FIRST_SWEEP + this.kept.size * 2;
  }

  /**
   * The failure that stands in for a run, if there is one.
   *
   * @param old The stored text, if the read may have its value.
   */
  find({ id, stamp }: Read, old?: unknown): Kept | undefined {
    const kept = this.kept.get(id);
    if (!kept) return undefined;
    if (kept.old === old && (!stamp || stamp.equals(kept.stamp!)) && this.lasts(kept)) return kept;
    this.forget(id);
    return undefined;
  }

  private lasts({ key, ticket, holds }: Kept): boolean {
    if (ticket.overtaken) return false;
    if (holds()) return true;
    state.inspector?.left(this.member, key, 'errorTtl');
    return false;
  }

  private forget(id: string): void {
    const kept = this.kept.get(id);
    if (kept) returnTicket(kept.key, kept.ticket);
    this.kept.delete(id);
  }
}
