import { cached, eager } from 'cachedprop';

/** A private member and `@eager` on a getter both throw unless the plugin has run. */
export class Model {
  runs = 0;

  constructor(readonly rate: number) {}

  @cached get #base(): number {
    this.runs++;
    return this.rate * 10;
  }

  @eager get total(): number {
    return this.#base + this.#base;
  }

  @cached get broken(): never {
    throw new Error('broken');
  }
}
