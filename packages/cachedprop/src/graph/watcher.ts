// A watcher is a reader that nothing reads. It is armed, so a change queues it, and one microtask
// runs the queue. Its sources hold it through their signals.
import { Node, tracking } from './node.ts';
import { holds } from './poll.ts';
import { arm, signalOf } from './signal.ts';

/** How often a watcher may cause its own next run. */
const ROUNDS = 100;

interface Run {
  watcher: Watcher;
  /** The run whose write queued this one. */
  cause: Run | undefined;
}

let queue: Run[] = [];
let running: Run | undefined;

/** How many of a run's causes were runs of the same watcher. */
function roundOf({ watcher, cause }: Run): number {
  let round = 0;
  for (; cause; cause = cause.cause) if (cause.watcher === watcher) round++;
  return round;
}

export function reportUncaught(error: unknown): void {
  // Jest's fake timers would hold the error back. Their clock has the function that they replaced.
  const { clock } = queueMicrotask as { clock?: { _queueMicrotask?: typeof queueMicrotask } };
  (clock?._queueMicrotask ?? queueMicrotask)(() => {
    throw error;
  });
}

function flush(): void {
  tracking.isFlushing = true;
  // This also visits the runs that it adds.
  for (running of queue) {
    try {
      running.watcher.run(running);
    } catch (error) {
      reportUncaught(error);
    }
  }
  for (const { watcher } of queue) watcher.runs = 0;
  queue = [];
  running = undefined;
  tracking.isFlushing = false;
}

export class Watcher {
  /** How often it has run since the queue was last empty. */
  runs: number = 0;
  /** Missing once it is stopped. */
  private task: { node: Node; update(node: Node): void } | undefined;

  /**
   * @param update Computes the node again, with `record`.
   * @param onQueued Told in the middle of the change that queues it, so it must read nothing.
   */
  constructor(update: (node: Node) => void, onQueued?: () => void) {
    this.task = { node: new Node(), update };
    signalOf(this.task.node).onFire = () => {
      this.enqueue();
      onQueued?.();
    };
  }

  get isStopped(): boolean {
    return !this.task;
  }

  private enqueue(): void {
    // Not `queueMicrotask`, which a test's fake timers may replace.
    if (!queue.length) void Promise.resolve().then(flush);
    queue.push({ watcher: this, cause: running });
  }

  /** Updates the node if it is outdated, and waits for the next change. */
  run(run?: Run): void {
    if (!this.task) return;
    const { node, update } = this.task;
    // Causes take time to count, so that is done after 100 runs, 200, 400 and so on.
    const isSuspect =
      !!run && ++this.runs > ROUNDS && Number.isInteger(Math.log2((this.runs - 1) / ROUNDS));
    try {
      if (holds(node, true)) return;
      if (isSuspect && roundOf(run) >= ROUNDS) {
        this.stop();
        throw new Error(
          `cachedprop: a watch was stopped, since it changed what it reads ${ROUNDS} times in a row. Write that state only if it differs, or read it with untracked().`,
        );
      }
      update(node);
    } finally {
      if (this.task) {
        if (holds(node, true)) arm(node);
        else this.enqueue();
      }
    }
  }

  stop(): void {
    if (!this.task) return;
    const signal = signalOf(this.task.node);
    signal.armed = false;
    this.task = signal.onFire = undefined;
  }
}
