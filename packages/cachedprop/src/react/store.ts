import { isChange } from '../language/values.ts';
import { plainCopy } from '../state/collections/plain-copy.ts';
import { Node, OUTDATED, observe } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { record } from '../graph/untracked.ts';
import { Watcher } from '../graph/watcher.ts';
import { hurry } from './hurry.ts';

/** React renders when this box is new. It could not see that an object was altered in place. */
interface Snapshot<T> {
  value: T;
}

/** One `read`, as `useSyncExternalStore` wants it. Until it is subscribed to, no source holds it. */
interface Store<T> {
  getSnapshot(): Snapshot<T>;
  subscribe(tellReact: () => void): () => void;
  /** Waits for the next change, once React has shown the last one. */
  resume(): void;
}

export function createStore<T>(read: () => T): Store<T> {
  const node = new Node();
  /** Missing after an error, which is not kept. */
  let latest: Snapshot<T> | undefined;
  let watcher: Watcher | undefined;

  function getSnapshot(): Snapshot<T> {
    if (holds(node, true) && latest) return latest;
    const before = latest;
    latest = undefined;
    return (latest = record(node, () => {
      const result = read();
      const value = plainCopy(result);
      // Unlike other objects, a copy is never altered in place.
      const differs = value === result ? isChange(before?.value, value) : value !== before?.value;
      return before && !differs ? before : { value };
    }));
  }

  function resume(): void {
    watcher?.run();
  }

  function subscribe(tellReact: () => void): () => void {
    let started = false;
    // The watcher has a node of its own, since a render may refresh `node` and never commit.
    function update(own: Node): void {
      // Until this call returns, React would ask the store of the render before.
      if (started) tellReact();
      record(own, () => observe(node));
      // A write may have come since `read` ran, as from a layout effect.
      if (!holds(node, true)) own.checked = OUTDATED;
    }
    function tellEarly(): void {
      if (subscription.isStopped) return;
      const before = latest;
      tellReact();
      // Otherwise a render is due, and further writes need not run `read`.
      if (latest && latest === before) resume();
    }
    const subscription = (watcher = new Watcher(update, () => hurry(tellEarly)));
    resume();
    started = true;
    return () => subscription.stop();
  }

  return { getSnapshot, subscribe, resume };
}
