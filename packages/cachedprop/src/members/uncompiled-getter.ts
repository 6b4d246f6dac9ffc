import { heldIn } from '../base/declared.ts';
import { BUSY } from '../base/held.ts';
import { BareGetter } from './bare-getter.ts';

/** A getter with no options, whose class has no `read`. */
export class UncompiledGetter extends BareGetter {
  override get(self: object): unknown {
    const held = heldIn(this.fields, self, this.at);
    if (held !== undefined && typeof held !== 'symbol') return held;
    // It lets the tracker in, here and again below in case the body has started that.
    this.quick();
    const found = this.open(self, held);
    if (found !== BUSY) return found;
    try {
      const value = this.run(self);
      this.quick();
      return this.settle(self, value);
    } catch (error) {
      this.thrown[this.thrown.length] = self;
      throw this.failed(self, error);
    }
  }
}
