import { eager, invalidate } from 'cachedprop';

/** Every cached getter of a subclass is built at construction, once its own fields are set. */
@eager
export abstract class Model {
  /** Frees every tensor that the caches hold. */
  dispose(): void {
    invalidate(this);
  }
}
