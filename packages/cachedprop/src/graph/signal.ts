// Polling costs time in proportion to all that a reader depends on. So a reader that is polled in
// vain again and again, or that is watched, asks to be told of changes instead: it is armed.
//
// A signal holds a flag and the signals of its readers, and no node, receiver or value. So a source
// still keeps no reader alive, but for a watcher, which is meant to last.
import { weakly, type Weak } from '../language/objects.ts';
import { Node, type Source } from './node.ts';

const FIRST_SWEEP = 16;

export class Signal {
  /** Nothing that its node depends on has changed since it was armed. */
  armed: boolean = false;
  /** Told when it is disarmed. That is in the middle of a change, so it must read nothing. */
  onFire: (() => void) | undefined;
  private readers: Signal[] | undefined;
  private sweepAt: number = FIRST_SWEEP;

  add(reader: Signal): void {
    if ((this.readers ??= []).push(reader) < this.sweepAt) return;
    // Sweeping each time the list doubles bounds it, at a constant cost for each reader added.
    this.readers = [...new Set(this.readers)].filter(({ armed }) => armed);
    this.sweepAt = FIRST_SWEEP + this.readers.length * 2;
  }

  /** Disarms it, and all that depends on it. */
  fire(): void {
    this.armed = false;
    if (this.readers === undefined) return;
    const fired: Signal[] = [this];
    for (const signal of fired) {
      for (const reader of signal.readers ?? []) {
        if (!reader.armed) continue;
        reader.armed = false;
        reader.onFire?.();
        if (reader.readers !== undefined) fired.push(reader);
      }
      signal.readers = undefined;
    }
  }
}

/**
 * Lets a sweep take the signal of a collected node. With no registry it stays until it fires. It
 * is held weakly here, since through a watcher it may lead back to its node.
 */
const collected: FinalizationRegistry<Weak<Signal>> | undefined = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<Weak<Signal>>((reference) => {
    const signal = reference.deref();
    if (signal) signal.armed = false;
  }))();

export const isNode = (source: Source): source is Node => (source as Node).sources !== undefined;

/** A source from version 0.2 has no signal, and is outdated by a write to its version. */
function fireOnWrite(source: Source, signal: Signal): void {
  let { version } = source;
  Object.defineProperty(source, 'version', {
    get: () => version,
    set(next: number) {
      version = next;
      signal.fire();
    },
  });
}

export function signalOf(source: Source): Signal {
  if (source.signal === undefined) {
    const signal = new Signal();
    if (!('signal' in source)) fireOnWrite(source, signal);
    if (isNode(source)) collected?.register(source, weakly(signal));
    source.signal = signal;
  }
  return source.signal as Signal;
}

/** Arms a node that has just been found fresh, and every node that it depends on. */
export function arm(root: Node): void {
  if (signalOf(root).armed) return;
  root.signal!.armed = true;
  const waiting = [root];
  for (const { sources, count, signal: reader } of waiting) {
    for (let at = 0; at < count; at += 2) {
      const source = sources[at] as Source;
      const signal = signalOf(source);
      signal.add(reader as Signal);
      if (isNode(source) && !signal.armed) {
        signal.armed = true;
        waiting.push(source);
      }
    }
  }
}
