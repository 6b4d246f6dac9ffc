import { BUSY } from '../base/held.ts';
import { BareGetter } from './bare-getter.ts';

/** A getter with no options, whose class has no `read`. This does what that would. */
export class UncompiledGetter extends BareGetter {
  override get(self: object): unknown {
    const { fields, at } = this;
    const quick = this.quick();
    let value = fields.swap(self, at, undefined, quick ? BUSY : undefined);
    if (value !== undefined || !quick) {
      value = this.open(self, value);
      if (value !== BUSY) return value;
    }
    try {
      value = this.run(self);
      if (this.plain(value) && fields.swap(self, at, BUSY, value) === BUSY) return value;
      return this.settle(self, value);
    } catch (error) {
      this.thrown[this.thrown.length] = self;
      throw this.failed(self, error);
    }
  }
}
