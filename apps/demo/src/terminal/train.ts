import * as tf from '@tensorflow/tfjs-core';
import { Classifier } from '../model/classifier.ts';
import { loadIris } from '../model/iris.ts';

const STEPS = 200;

/** Trains a classifier, and gives the lines to print. */
export function train(): string[] {
  const model = new Classifier(loadIris(), 0.5);
  const { trace, data } = model;
  const order = trace.computations.join(' → ');
  const before = { loss: model.loss, tensors: tf.memory().numTensors };
  for (let step = 0; step < STEPS; step++) model.train();

  const rows = data.heldOut.labels.length;
  const accuracy = 1 - model.errorRate;
  const lines = [
    `initialised   ${order}`,
    `loss          ${before.loss.toFixed(4)} → ${model.loss.toFixed(4)} in ${STEPS} steps`,
    `live tensors  ${before.tensors} → ${tf.memory().numTensors}`,
    `accuracy      ${(accuracy * 100).toFixed(1)}% (${Math.round(accuracy * rows)} of ${rows} held-out rows)`,
    '',
    'getter        reads  computations  follows',
    ...[...trace.inputs].map(([name, inputs]) =>
      [
        name.padEnd(12),
        String(trace.reads.get(name)).padStart(5),
        String(trace.countOf(name)).padStart(12),
        [...inputs].join(', '),
      ].join('  '),
    ),
  ];
  model.dispose();
  return lines;
}
