import { cached, eager, invalidate } from 'cachedprop';

@eager
class Model {
  runs = 0;

  @cached get total(): number {
    return ++this.runs * 10;
  }

  @cached({ max: 2 }) times(factor: number): number {
    return ++this.runs * factor;
  }
}

export function report(): string {
  const model = new Model();
  const facts = [model.runs, model.total, model.total, model.times(2), model.times(2)];
  invalidate(model, 'total');
  facts.push(model.total);
  try {
    // Only a plugin can cache a private member.
    class Private {
      @cached get #one(): number {
        return 1;
      }
      one = this.#one;
    }
    return `${facts} compiled ${new Private().one}`;
  } catch (error) {
    return `${facts} ${(error as Error).message}`;
  }
}
