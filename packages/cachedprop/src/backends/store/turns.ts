export type Side = 0 | 1;

/** Runs the operations of one side together, and the two sides by turns, so that neither starves. */
export class Turns {
  private readonly waiting: [(() => void)[], (() => void)[]] = [[], []];
  private side: Side = 0;
  private running = 0;

  /** `act` must settle, and must not wait for an operation that has yet to take its turn. */
  async take<T>(side: Side, act: () => Promise<T>): Promise<T> {
    if (!this.running) this.side = side;
    if (this.side === side && !this.waiting[side ? 0 : 1].length) this.running++;
    else await new Promise<void>((start) => this.waiting[side].push(start));
    try {
      return await act();
    } finally {
      if (!--this.running) {
        this.side = side ? 0 : 1;
        const next = this.waiting[this.side].splice(0);
        this.running = next.length;
        for (const start of next) start();
      }
    }
  }
}
