// `detectStale` adds no more than the limit: the program's own time, or two seconds. Dear members
// share half of it, and cheap ones may go on to three quarters. Members beyond their budgets may go
// on to seven eighths, and the rest is kept for those that have had no turn yet.
import { nameOf, type Member } from '../program/member.ts';
import { currentClock } from './clock.ts';

const LEAST_LIMIT_MS = 2000;
/** A member whose runs take less than this on average is cheap. */
const CHEAP_MS = 0.1;
/** A member that has spent less than this is cheap too. */
const LITTLE_MS = 5;
/** Beyond its budget, each gap between a member's turns is this many times the one before. */
const BACKOFF = 4;

/** A member's time for one job. A turn is one occasion on which the job was done. */
export interface Account {
  readonly member: Member;
  spentMs: number;
  slowestMs: number;
  turns: number;
  /** How many occasions to let pass beyond the budget, and how many have since the last turn. */
  gap: number;
  passed: number;
}

/**
 * A value is sampled when it is computed, and checked at its hits. Each job has an account, so that
 * many checks of one value cannot leave the next one with no sample.
 */
type Job = 'sample' | 'check';

/** Decides how often `detectStale` may run each member again. */
export class Budget {
  private readonly now = currentClock();
  private readonly startedAt = this.now();
  private spentMs = 0;
  /** The program's own time, up to the start of the outermost turn. */
  private ownMs = 0;
  private inTurn = false;
  private readonly accounts = new WeakMap<Member, Record<Job, Account>>();
  private readonly warned = new WeakSet<Member>();
  private warnedOfLimit = false;

  accountOf(member: Member, job: Job): Account {
    let accounts = this.accounts.get(member);
    if (!accounts) {
      const open = (): Account => ({
        member,
        spentMs: 0,
        slowestMs: 0,
        turns: 0,
        gap: 0,
        passed: 0,
      });
      this.accounts.set(member, (accounts = { sample: open(), check: open() }));
    }
    return accounts[job];
  }

  /** Runs `action` on the account, unless it must let this occasion pass. */
  spend<T>(account: Account, action: () => T): T | undefined {
    const startedAt = this.now();
    if (!this.inTurn) this.ownMs = startedAt - this.startedAt - this.spentMs;
    if (!this.takeTurn(account)) return undefined;
    account.passed = 0;
    const { spentMs, inTurn } = this;
    this.inTurn = true;
    try {
      return action();
    } finally {
      this.inTurn = inTurn;
      // The checks inside this one have been charged to their own members.
      const ms = this.now() - startedAt - (this.spentMs - spentMs);
      this.spentMs += ms;
      account.spentMs += ms;
      account.slowestMs = Math.max(account.slowestMs, ms);
      account.turns++;
    }
  }

  /** Whether the account may use this occasion. If not, that brings its next turn nearer. */
  private takeTurn(account: Account): boolean {
    const limit = Math.max(LEAST_LIMIT_MS, this.ownMs);
    if (this.spentMs >= limit) {
      this.warnOfLimit();
      return false;
    }
    if (!account.turns || this.isWithinBudget(account, limit)) return true;
    if (account.spentMs >= LITTLE_MS) this.warn(account);
    const turnMs = account.spentMs / account.turns;
    // The dearer a turn, the longer the first gap.
    account.gap ||= Math.max(1, Math.ceil(turnMs));
    if (account.passed++ < account.gap || this.spentMs + turnMs > limit * 0.875) return false;
    account.gap *= BACKOFF;
    return true;
  }

  private isWithinBudget({ spentMs, slowestMs, turns }: Account, limit: number): boolean {
    // One slow turn may be a pause for garbage collection, so it is excused while there is room.
    if (this.spentMs + slowestMs < limit / 2) spentMs -= slowestMs;
    if (spentMs < Math.max(LITTLE_MS, turns * CHEAP_MS)) return this.spentMs < limit * 0.75;
    // Each dear member takes a part of what is left, so that any number fit.
    return spentMs < (limit / 2 - this.spentMs) / 4;
  }

  private warnOfLimit(): void {
    if (this.warnedOfLimit) return;
    this.warnedOfLimit = true;
    console.warn(
      `cachedprop: detectStale has spent ${Math.round(this.spentMs)} ms, its whole budget, and will skip checks until the tests have run for longer than that. To check more members, list the slow ones in "ignore", or split the test file.`,
    );
  }

  private warn({ member, spentMs }: Account): void {
    if (this.warned.has(member)) return;
    this.warned.add(member);
    const name = nameOf(member);
    console.warn(
      `cachedprop: detectStale has spent ${Math.round(spentMs)} ms on ${name}, and will check it less often. To leave it alone: detectStale({ ignore: [${JSON.stringify(name)}] }).`,
    );
  }
}
