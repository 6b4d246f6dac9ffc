import { cached, tracked } from 'cachedprop';

/** A private member throws unless the plugin has run. */
export class Cart {
  runs = 0;
  @tracked accessor count = 1;

  @cached get #total(): number {
    this.runs++;
    return this.count * 10;
  }

  get summary(): string {
    return `total ${this.#total} ${this.#total}, runs ${this.runs}`;
  }
}
