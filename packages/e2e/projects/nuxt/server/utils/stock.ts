import { cached } from 'cachedprop';

export class Stock {
  loads = 0;

  @cached async #load(): Promise<number> {
    return ++this.loads;
  }

  async twice(): Promise<number[]> {
    return [await this.#load(), await this.#load()];
  }
}
