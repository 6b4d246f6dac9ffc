/**
 * Reads one private field, or sets it to `value` if `write` is true. For an object without the
 * field it returns `value`. Compiled code supplies one for each field that it declares.
 */
export type Access = (self: object, value: unknown, write?: boolean) => unknown;

const ABSENT: symbol = /* @__PURE__ */ Symbol();

/** A hidden place on each receiver: a private field where there is one, else a WeakMap entry. */
export class Slot<T> {
  /** For a Proxy, an `Object.create`d object, or an instance whose fields do not exist yet. */
  strays: WeakMap<object, T | undefined> | undefined;

  constructor(readonly access: Access) {}

  get(self: object): T | undefined {
    const held = this.access(self, ABSENT);
    if (held !== ABSENT && held !== undefined) return held as T;
    const stray = this.strays?.get(self);
    // Stored before the field existed: move it in, so that the next read is a field read.
    if (stray !== undefined && held !== ABSENT) this.set(self, stray);
    return stray;
  }

  set(self: object, value: T | undefined): void {
    this.access(self, value, true);
    if (value === undefined || this.access(self, ABSENT) !== ABSENT) this.strays?.delete(self);
    else (this.strays ??= new WeakMap()).set(self, value);
  }
}
