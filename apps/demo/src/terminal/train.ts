import * as tf from '@tensorflow/tfjs-core';
import { profile } from 'cachedprop/testing';
import { Classifier } from '../model/classifier.ts';
import { loadIris } from '../model/iris.ts';
import type { Row } from '../profile.ts';

const STEPS = 200;

export interface Training {
  /** The results, to print. */
  lines: string[];
  rows: Row[];
}

/** Trains a classifier under the profiler, and takes its loss after each step. */
export function train(): Training {
  const profiler = profile();
  const model = new Classifier(loadIris(), 0.5);
  const tensors = tf.memory().numTensors;
  const losses = [model.loss];
  for (let step = 0; step < STEPS; step++) {
    model.train();
    losses.push(model.loss);
  }

  const flowers = model.data.heldOut.labels.length;
  const accuracy = 1 - model.errorRate;
  const lines = [
    `loss          ${losses[0]!.toFixed(4)} → ${losses.at(-1)!.toFixed(4)} in ${STEPS} steps`,
    `live tensors  ${tensors} → ${tf.memory().numTensors}`,
    `accuracy      ${(accuracy * 100).toFixed(1)}% (${Math.round(accuracy * flowers)} of ${flowers} held-out rows)`,
  ];
  const rows = profiler.report();
  profiler.stop();
  model.dispose();
  return { lines, rows };
}
