/**
 * Sets one private field to `value`, or reads it if `value` is `absent`. For an object without the
 * field it returns `absent`. Compiled code supplies one for each field that it declares.
 */
export type Access = (self: object, value: unknown, absent: symbol) => unknown;

export const ABSENT: symbol = /* @__PURE__ */ Symbol();

/** A hidden place on each receiver: a private field where there is one, else a WeakMap entry. */
export class Slot<T> {
  /** For a Proxy, an `Object.create`d object, or an instance whose fields do not exist yet. */
  declare strays: WeakMap<object, T | undefined> | undefined;

  constructor(readonly access: Access) {}

  get(self: object): T | undefined {
    const held = this.access(self, ABSENT, ABSENT);
    if (held !== ABSENT && held !== undefined) return held as T;
    const stray = this.strays?.get(self);
    // Stored before the field existed: move it in, so that the next read is a field read.
    if (stray !== undefined && held !== ABSENT) this.set(self, stray);
    return stray;
  }

  set(self: object, value: T | undefined): void {
    if (this.access(self, value, ABSENT) !== ABSENT || value === undefined)
      this.strays?.delete(self);
    else (this.strays ??= new WeakMap()).set(self, value);
  }
}
