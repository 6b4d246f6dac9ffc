import { invalidate } from 'cachedprop';
import { Model } from './model';

export function report(): string {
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
