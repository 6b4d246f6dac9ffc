import { Declared } from '../cache/declared.ts';
import type { Run } from '../cache/hooks.ts';
import type { Key } from '../program/member.ts';
import { openLevel } from '../program/registry.ts';
import { compose, type Known } from './compose.ts';
import type { Backend } from './option.ts';

/**
 * A compiled member with options. It is built at the end of the class, or at its first use if a
 * static initialiser comes sooner. So `{ ttl: Rates.TTL }` sees the static field, as it does under
 * `experimentalDecorators`.
 */
export class Deferred extends Declared {
  /** No minifier has been at `owner`. */
  readonly ownerIsWritten: boolean = true;
  /** Evaluates the options and builds the member. It is missing once that is done. */
  prepare: (() => this) | undefined;

  constructor(
    key: Key,
    body: string,
    flags: number,
    usual: Backend,
    known: Known,
    options: () => unknown,
  ) {
    super(key, body, flags);
    this.prepare = () => {
      compose(this, this.run, usual, known, options());
      this.prepare = undefined;
      return this;
    };
    this.read = this.call = this.get = (self, ...args) => this.prepare!().read(self, ...args);
  }

  protected build(run: Run): void {
    this.run = run;
    const level = openLevel(this.home);
    const earlier = level.prepare;
    level.prepare = () => {
      level.prepare = undefined;
      earlier?.();
      this.prepare?.();
    };
  }
}
