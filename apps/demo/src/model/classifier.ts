import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { cached, tracked } from 'cachedprop';
import type { Data } from './iris.ts';
import { Model } from './model.ts';
import { scope, tensorScope } from './scope.ts';

const SEED = 7;

/** A softmax classifier. Its getters follow the two tracked fields, so none is ever stale. */
export class Classifier extends Model {
  @tracked weights: tf.Tensor2D;
  @tracked learningRate: number;

  @cached(tensorScope())
  get prediction(): tf.Tensor2D {
    const { features } = this.data.training;
    return tf.softmax(tf.matMul<tf.Tensor2D>(features, this.weights));
  }

  /** Training never changes it. `@tracked` lets readers follow it. */
  @tracked
  @cached(tensorScope())
  get targets(): tf.Tensor {
    return tf.oneHot(this.data.training.labels, this.data.classes);
  }

  /** Cross-entropy on the training rows. */
  @cached(scope())
  get loss(): number {
    const likelihoods = tf.sum(tf.mul(this.prediction, this.targets), 1);
    return -tf.mean(tf.log(likelihoods)).dataSync()[0]!;
  }

  @cached(tensorScope())
  get gradient(): tf.Tensor2D {
    const { features } = this.data.training;
    const residuals = tf.sub(this.prediction, this.targets);
    return tf.div(tf.matMul(features, residuals, true), features.length);
  }

  /** What gradient descent takes off the weights. */
  @cached(tensorScope())
  get step(): tf.Tensor2D {
    return tf.mul(this.gradient, this.learningRate);
  }

  /** The share of held-out rows that get the wrong class. */
  @cached(scope())
  get errorRate(): number {
    const { features, labels } = this.data.heldOut;
    const guesses = tf.argMax(tf.matMul(features, this.weights), 1).dataSync();
    return labels.filter((label, row) => label !== guesses[row]).length / labels.length;
  }

  constructor(
    readonly data: Data,
    learningRate: number,
  ) {
    super();
    this.weights = this.randomWeights(SEED);
    this.learningRate = learningRate;
  }

  train(): void {
    this.replaceWeights(tf.sub(this.weights, this.step));
  }

  randomise(seed: number): void {
    this.replaceWeights(this.randomWeights(seed));
  }

  override dispose(): void {
    super.dispose();
    this.weights.dispose();
  }

  /** No cache owns the old tensor, so it is freed here. */
  private replaceWeights(weights: tf.Tensor2D): void {
    this.weights.dispose();
    this.weights = tf.keep(weights);
  }

  private randomWeights(seed: number): tf.Tensor2D {
    const { training, classes } = this.data;
    return tf.randomNormal([training.features[0]!.length, classes], 0, 1, 'float32', seed);
  }
}

// Keeps TensorFlow.js from advertising its native back end.
tf.enableProdMode();
