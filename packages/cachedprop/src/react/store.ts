import { Node, OUTDATED, isFresh, observe } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { record } from '../graph/untracked.ts';
import { Watcher } from '../graph/watcher.ts';
import { isNewResult, type Equals } from '../state/results.ts';
import { copyResult, type Copied } from './copier.ts';
import { hurry } from './hurry.ts';

/** React renders when this box is new. It could not see that an object was altered in place. */
interface Snapshot<T> {
  value: T;
}

/** What a store leaves to the one that takes its place. */
interface Handover<T> {
  latest?: Snapshot<T> | undefined;
  /** Missing if anything that `read` read has changed since. */
  copied?: Copied | undefined;
}

/** One `read`, as `useSyncExternalStore` wants it. Until it is subscribed to, no source holds it. */
export interface Store<T> {
  getSnapshot(): Snapshot<T>;
  subscribe(tellReact: () => void): () => void;
  /** For each render: finds a value that has expired. React asks for the snapshot too often for that. */
  expire(): void;
  /** Waits for the next change, once React has shown the last one. */
  resume(): void;
  handOver(): Handover<T>;
}

export function createStore<T>(
  read: () => T,
  equals: Equals<T> | undefined,
  deep: boolean,
  { latest, copied }: Handover<T> = {},
): Store<T> {
  const node = new Node();
  let watcher: Watcher | undefined;
  let started = false;
  /** React asks for the snapshot only to learn whether to render, and the answer is yes. */
  let forcing = false;

  function refresh(): Snapshot<T> {
    const before = latest;
    const fresh = started ? undefined : copied;
    started = true;
    // An error is not kept.
    latest = copied = undefined;
    const result = read();
    let value: T;
    [value, copied] = copyResult(result, deep, fresh);
    if (!before) return { value };
    // Unlike other objects, a copy is never altered in place.
    const isSameCopy = !!copied && value === before.value;
    return !isSameCopy && isNewResult(value, before.value, equals) ? { value } : before;
  }

  function getSnapshot(): Snapshot<T> {
    if (forcing) return {} as Snapshot<T>;
    return holds(node, true) && latest ? latest : (latest = record(node, refresh));
  }

  function expire(): void {
    if (node.checks && !isFresh(node, true)) node.checked = OUTDATED;
  }

  function resume(): void {
    watcher?.run();
  }

  function subscribe(tellReact: () => void): () => void {
    let subscribed = false;
    function tell(): void {
      tellReact();
      // Preact asks the store of its latest render, and ends this subscription only after paint.
      try {
        if (!holds(node, true)) getSnapshot();
      } catch {
        // If this store is still in use, its next render throws the error.
      }
    }
    // The watcher has a node of its own, since a render may refresh `node` and never commit.
    function update(own: Node): void {
      // Until `subscribe` returns, React would ask the store of the render before.
      if (subscribed) tell();
      record(own, () => observe(node));
      // A write may have come since `read` ran, as from a layout effect.
      if (!holds(node, true)) own.checked = OUTDATED;
    }
    const subscriber = {
      check: () => subscription.run(),
      force(): void {
        if (subscription.isStopped) return;
        forcing = true;
        try {
          tellReact();
        } finally {
          forcing = false;
        }
      },
    };
    const subscription = (watcher = new Watcher(update, () => hurry(subscriber)));
    resume();
    subscribed = true;
    return () => subscription.stop();
  }

  const handOver = (): Handover<T> => ({ latest, copied: holds(node) ? copied : undefined });

  return { getSnapshot, subscribe, expire, resume, handOver };
}
