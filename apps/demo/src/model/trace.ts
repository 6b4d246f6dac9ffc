import { cachedMembers } from 'cachedprop';

/** What one model's getters did. */
export class Trace {
  /** Each computation's getter, in the order that they ended. */
  readonly computations: string[] = [];
  readonly reads: Map<string, number> = new Map();
  /** The getters that each getter has read. */
  readonly inputs: Map<string, Set<string>> = new Map();
  private readonly reading: string[] = [];

  read<T>(name: string, get: () => T): T {
    this.reads.set(name, (this.reads.get(name) ?? 0) + 1);
    if (!this.inputs.has(name)) this.inputs.set(name, new Set());
    this.inputs.get(this.reading.at(-1) ?? '')?.add(name);
    this.reading.push(name);
    try {
      return get();
    } finally {
      this.reading.pop();
    }
  }

  countOf(name: string): number {
    return this.computations.filter((computed) => computed === name).length;
  }
}

/** A cached read runs none of our code, so counting reads takes a wrapper around each getter. */
export function traceReads(Class: abstract new (...args: never[]) => { trace: Trace }): void {
  for (const { name } of cachedMembers(Class)) {
    const { get } = Object.getOwnPropertyDescriptor(Class.prototype, name)!;
    Object.defineProperty(Class.prototype, name, {
      get(this: { trace: Trace }) {
        return this.trace.read(String(name), () => get!.call(this));
      },
    });
  }
}
