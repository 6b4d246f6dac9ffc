import { cached } from 'cachedprop';
import { computed } from 'vue';

export let runs = 0;

export class Cart {
  prices = [10];

  @cached({ computed }) get total(): number {
    runs++;
    return this.prices.reduce((sum, price) => sum + price);
  }
}
