export const EXAMPLES: Record<string, string> = {
  Getter: `import { cached } from 'cachedprop';

export class Cart {
  constructor(readonly prices: number[]) {}

  @cached get total() {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }
}`,
  Tracked: `import { cached, tracked } from 'cachedprop';

export class Cart {
  @tracked accessor prices = [3, 4];
  @tracked accessor tax = 0.2;

  @cached get net() {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }

  // A new tax outdates this, and keeps net.
  @cached get total() {
    return this.net * (1 + this.tax);
  }
}`,
  Method: `import { cached } from 'cachedprop';

export class Series {
  @cached fibonacci(n: number): number {
    return n < 2 ? n : this.fibonacci(n - 1) + this.fibonacci(n - 2);
  }
}`,
  Options: `import { cached } from 'cachedprop';

export class Rates {
  currency = 'EUR';

  @cached({ ttl: 60_000, deps: (rates: Rates) => [rates.currency] })
  get latest() {
    return fetch('/rates/' + this.currency).then((reply) => reply.json());
  }
}`,
  Eager: `import { eager } from 'cachedprop';

export class Table {
  constructor(readonly rows: string[]) {}

  @eager get #index() {
    return new Set(this.rows);
  }

  has(row: string) {
    return this.#index.has(row);
  }
}`,
  Mistakes: `import { cached, eager, tracked } from 'cachedprop';

export class Report {
  @cached title = 'Sales';

  @eager render(width: number) {
    return this.title.padEnd(width);
  }

  @tracked pages = 1;
}`,
};
