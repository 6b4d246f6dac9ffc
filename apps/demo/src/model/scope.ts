import * as tf from '@tensorflow/tfjs-core';
import type { CachedOptions } from 'cachedprop';
import type { Model } from './model.ts';

/**
 * A preset for a getter that works with tensors: what it makes on the way is freed at once, and its
 * result when that leaves the cache.
 */
export function scope<Self extends Model, Value extends tf.Tensor | number>(
  deps?: (model: Self) => unknown[],
): CachedOptions<Self, Value, []> {
  return {
    deps,
    around(compute, { name, self }) {
      const value = tf.tidy(name, compute);
      self.trace.computations.push(name.slice(name.indexOf('.') + 1));
      // Otherwise the scope of a getter that reads this one would free it.
      if (typeof value !== 'number') tf.keep(value);
      return value;
    },
    dispose: tf.dispose,
  };
}
