import * as tf from '@tensorflow/tfjs-core';
import type { CachedOptions } from 'cachedprop';
import type { Model } from './model.ts';

/** A preset for a getter that works with tensors: what it makes on the way is freed at once. */
export function scope<Value extends tf.Tensor | number>(): CachedOptions<Model, Value, []> {
  return {
    around(compute, { name }) {
      const value = tf.tidy(name, compute);
      // Otherwise the scope of a getter that reads this one would free it.
      if (typeof value !== 'number') tf.keep(value);
      return value;
    },
  };
}

/** As `scope`, for a getter whose result is a tensor. That is freed when it leaves the cache. */
export function tensorScope<Value extends tf.Tensor>(): CachedOptions<Model, Value, []> {
  return { ...scope<Value>(), dispose: tf.dispose };
}
