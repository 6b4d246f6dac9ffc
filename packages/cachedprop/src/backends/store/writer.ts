import { randomText } from '../../language/clock.ts';
import { digest } from './format.ts';
import type { Claim } from './ledger.ts';

/**
 * How far a name tells who is writing.
 * - `written`: the user chose it for this member, so it means the same in every build.
 * - `common`: the user chose it, but not to be unique: a function's name, a symbol's description.
 * - `madeUp`: a tool chose it, and in another chunk or build gives it to something else.
 */
export type Trust = 'written' | 'common' | 'madeUp';

/**
 * Keeps apart members that have one key. Marks go in the entries and not in the keys, so that a
 * mark that differs costs a computation, and never keeps a deletion from its entry.
 */
export class Writer {
  private readonly print: string;
  private readonly claim: Claim;
  private own: string | undefined;

  /** `source` is what sets this writer apart. With no `claims`, others of its name are its equals. */
  constructor(
    readonly trust: Trust,
    readonly source: string = '',
    claims?: Map<string, Claim>,
    name: string = '',
  ) {
    const print = (this.print = source && digest(source.replace(/\s/g, '')));
    const claim = (this.claim = claims?.get(name) ?? { prints: new Map() });
    claim.prints.set(print, print ? (claim.prints.get(print) ?? 0) + 1 : 1);
    claims?.set(name, claim);
  }

  /** Another writer in this process has the same name and source, and may close over other data. */
  private get hasTwin(): boolean {
    return this.claim.prints.get(this.print)! > 1;
  }

  private get clashes(): boolean {
    return !!this.print && (this.hasTwin || this.claim.prints.size > 1);
  }

  get mark(): string | undefined {
    if (this.hasTwin) return (this.own ??= randomText());
    return this.trust !== 'written' || this.clashes ? this.print : undefined;
  }

  /** Whether it shares entries with those who know only its name, such as release 0.1.0. */
  get goesByName(): boolean {
    return this.trust !== 'madeUp' && !this.clashes;
  }

  owns(mark: string | undefined): boolean {
    return mark ? mark === this.mark : this.goesByName;
  }

  /** True once for each name that clashes. */
  takeClash(): boolean {
    return this.clashes && !this.claim.told && (this.claim.told = true);
  }
}
