import { onAbort, type AbortSignal } from '../language/abort.ts';
import type { Args } from './hooks.ts';
import { signalsIn, withSignal } from './signal-args.ts';

declare const AbortController: new () => { signal: AbortSignal; abort(): void };

/** One run of an `abortable` body, and the callers who wait for it. */
export class Flight {
  private readonly controller = new AbortController();
  private readonly stops: (() => void)[] = [];
  private waiting = 0;
  /** There from `start` to `end`. */
  private abandon: (() => void) | undefined;

  /** @param first The signals of the call that it runs for. */
  constructor(private readonly first: AbortSignal[]) {}

  /** The arguments for the body. Their signal aborts when every caller has. */
  forBody(args: Args): Args {
    return withSignal(args, this.controller.signal);
  }

  get isAborted(): boolean {
    return this.controller.signal.aborted;
  }

  /** Counts the first caller. `abandon` must keep later calls from joining. */
  start(abandon: () => void): void {
    this.abandon = abandon;
    this.add(this.first);
  }

  join(args: Args): void {
    if (this.abandon) this.add(signalsIn(args));
  }

  /** From now on nothing aborts it. */
  end(): void {
    this.abandon = undefined;
    for (const stop of this.stops.splice(0)) stop();
    this.first.length = 0;
  }

  private add(signals: AbortSignal[]): void {
    // This caller never aborts.
    if (!signals.length) return this.end();
    this.waiting++;
    const stop = onAbort(signals, () => {
      if (--this.waiting) return;
      const { abandon } = this;
      this.end();
      abandon!();
      // With no caller's reason, so that whatever the body has called sees an `AbortError`.
      this.controller.abort();
    });
    this.stops.push(stop);
  }
}

/** A call with no signal needs none. */
export function flightFor(args: Args): Flight | undefined {
  const signals = signalsIn(args);
  return signals.length ? new Flight(signals) : undefined;
}
