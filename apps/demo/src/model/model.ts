import { eager, invalidate } from 'cachedprop';
import { Trace } from './trace.ts';

/** Every cached getter of a subclass is built at construction, once its own fields are set. */
@eager
export abstract class Model {
  readonly trace: Trace = new Trace();

  /** Frees every tensor that the caches hold. */
  dispose(): void {
    invalidate(this);
  }
}
