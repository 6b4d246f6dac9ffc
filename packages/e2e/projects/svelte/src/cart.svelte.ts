import { cached, invalidate, tracked } from 'cachedprop';

export class Cart {
  count = $state(1);
  runs = 0;

  @cached get bare(): number {
    return ++this.runs * this.count;
  }

  @cached({ ttl: 600_000 }) get timed(): number {
    return ++this.runs * this.count;
  }

  @cached method(extra: number): number {
    return ++this.runs * this.count + extra;
  }

  @cached({ max: 2 }) bounded(extra: number): number {
    return ++this.runs * this.count + extra;
  }

  add(): void {
    this.count++;
    invalidate(this);
  }
}

export class Tax {
  @tracked accessor rate = 1;

  @cached get twice(): number {
    return this.rate * 2;
  }
}
