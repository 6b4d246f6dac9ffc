import { cached, invalidate, tracked } from 'cachedprop';
import { Model } from './model';

class Cart {
  @tracked prices = [1];
  @tracked factor = 1;
  @tracked #extras = new Map<string, number>();

  addExtra(price: number): void {
    this.#extras.set('bag', price);
  }

  @cached get total(): number {
    const extras = this.#extras.get('bag') ?? 0;
    return this.prices.reduce((sum, price) => sum + price, extras) * this.factor;
  }
}

/** It spells no field's name as text, so that a minifier may mangle them. */
function checkPlainFields(): void {
  const cart = new Cart();
  const totals = [cart.total];
  cart.prices.push(2);
  totals.push(cart.total);
  cart.addExtra(3);
  totals.push(cart.total);
  cart.factor = 2;
  totals.push(cart.total);
  const seen = JSON.stringify([totals, Object.values(cart)]);
  if (seen !== '[[1,3,6,12],[[1,2],2]]') throw new Error(`The plain fields gave ${seen}.`);
}

export function report(): string {
  checkPlainFields();
  const model = new Model(2);
  const facts = [model.runs, model.total, model.runs];
  invalidate(model);
  facts.push(model.total, model.runs);
  try {
    return model.broken;
  } catch (error) {
    const stack = (error as Error).stack!.split('\n')[1];
    return `REPORT ${JSON.stringify({ facts, stack })}`;
  }
}
