import { cachedMembers } from 'cachedprop';

/** What one model's getters did. */
export class Trace {
  /** Each computation's getter, in the order that they ended. */
  readonly computations: string[] = [];
  readonly reads: Map<string, number> = new Map();
  /** The getters and tracked fields that each getter has read. */
  readonly inputs: Map<string, Set<string>> = new Map();
  /** The inputs of the getter that is computing. */
  private current: Set<string> | undefined;

  read(name: string): void {
    this.reads.set(name, (this.reads.get(name) ?? 0) + 1);
    this.current?.add(name);
  }

  compute<T>(name: string, run: () => T): T {
    const outer = this.current;
    this.inputs.set(name, (this.current = new Set()));
    try {
      return run();
    } finally {
      this.current = outer;
      this.computations.push(name);
    }
  }

  countOf(name: string): number {
    return this.computations.filter((computed) => computed === name).length;
  }
}

/** A cached read runs none of our code, so seeing reads takes a wrapper around each getter. */
export function traceReads<T extends { trace: Trace }>(
  Class: abstract new (...args: never[]) => T,
  fields: readonly (keyof T)[],
): void {
  for (const name of [...fields, ...cachedMembers(Class).map((member) => member.name)]) {
    const { get } = Object.getOwnPropertyDescriptor(Class.prototype, name)!;
    Object.defineProperty(Class.prototype, name, {
      get(this: T) {
        this.trace.read(String(name));
        return get!.call(this);
      },
    });
  }
}
