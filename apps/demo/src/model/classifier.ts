import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { cached, prime } from 'cachedprop';
import type { Data } from './iris.ts';
import { Model } from './model.ts';
import { scope } from './scope.ts';
import { traceReads } from './trace.ts';

const SEED = 7;

/** A softmax classifier. Each getter says what it depends on, so none is ever stale. */
export class Classifier extends Model {
  constructor(
    readonly data: Data,
    public learningRate: number,
  ) {
    super();
  }

  @cached(scope())
  get weights(): tf.Tensor2D {
    const { training, classes } = this.data;
    return tf.randomNormal([training.features[0]!.length, classes], 0, 1, 'float32', SEED);
  }

  @cached(scope((model: Classifier) => [model.weights]))
  get prediction(): tf.Tensor2D {
    return tf.softmax(tf.matMul<tf.Tensor2D>(this.data.training.features, this.weights));
  }

  /** Cross-entropy on the training rows. */
  @cached(scope((model: Classifier) => [model.prediction]))
  get loss(): number {
    const likelihoods = tf.sum(tf.mul(this.targets(), this.prediction), 1);
    return -tf.mean(tf.log(likelihoods)).dataSync()[0]!;
  }

  @cached(scope((model: Classifier) => [model.prediction]))
  get gradient(): tf.Tensor2D {
    const { features } = this.data.training;
    const residuals = tf.sub(this.prediction, this.targets());
    return tf.div(tf.matMul(features, residuals, true), features.length);
  }

  /** The optimiser's step: what gradient descent takes off the weights. */
  @cached(scope((model: Classifier) => [model.gradient, model.learningRate]))
  get step(): tf.Tensor2D {
    return tf.mul(this.gradient, this.learningRate);
  }

  /** The share of held-out rows that get the wrong class. */
  @cached(scope((model: Classifier) => [model.weights]))
  get errorRate(): number {
    const { features, labels } = this.data.heldOut;
    const guesses = tf.argMax(tf.matMul(features, this.weights), 1).dataSync();
    return labels.filter((label, row) => label !== guesses[row]).length / labels.length;
  }

  /** New weights outdate every other getter, through `deps`. */
  train(): void {
    prime(this, 'weights', tf.keep(tf.sub<tf.Tensor2D>(this.weights, this.step)));
  }

  private targets(): tf.Tensor {
    return tf.oneHot(this.data.training.labels, this.data.classes);
  }
}

traceReads(Classifier);
// Keeps TensorFlow.js from advertising its native back end.
tf.enableProdMode();
