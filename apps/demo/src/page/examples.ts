export const EXAMPLES: Record<string, string> = {
  Getter: `import { cached } from 'cachedprop';

export class Cart {
  constructor(readonly prices: number[]) {}

  @cached get total() {
    return this.prices.reduce((sum, price) => sum + price, 0);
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
  Mistakes: `import { cached, eager } from 'cachedprop';

export class Report {
  @cached title = 'Sales';

  @eager render(width: number) {
    return this.title.padEnd(width);
  }
}`,
};
