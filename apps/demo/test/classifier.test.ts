import { execFileSync } from 'node:child_process';
import * as tf from '@tensorflow/tfjs-core';
import { expect, onTestFinished, test } from 'vitest';
import { Classifier } from '../src/model/classifier.ts';
import { loadIris } from '../src/model/iris.ts';

const GETTERS = ['weights', 'prediction', 'loss', 'gradient', 'step', 'errorRate'];

function create() {
  const model = new Classifier(loadIris(), 0.5);
  onTestFinished(() => model.dispose());
  return model;
}

function recomputedBy(model, change) {
  const before = model.trace.computations.length;
  change();
  for (const name of GETTERS) void model[name];
  return model.trace.computations.slice(before);
}

test('construction computes each getter once, in order', () => {
  expect(create().trace.computations).toEqual(GETTERS);
});

test('a change recomputes just what depends on it', () => {
  const model = create();
  expect(recomputedBy(model, () => {})).toEqual([]);
  expect(recomputedBy(model, () => (model.learningRate = 0.1))).toEqual(['step']);
  expect(recomputedBy(model, () => model.train())).toEqual(GETTERS.slice(1));
});

test('training learns, and the count of live tensors stays flat', () => {
  const idle = tf.memory().numTensors;
  const model = create();
  const counts = new Set([tf.memory().numTensors]);
  const firstLoss = model.loss;
  for (let step = 0; step < 200; step++) {
    recomputedBy(model, () => model.train());
    counts.add(tf.memory().numTensors);
  }
  expect([...counts]).toEqual([idle + 4]);
  expect(model.loss).toBeLessThan(firstLoss / 5);
  expect(model.errorRate).toBeLessThanOrEqual(0.1);
  model.dispose();
  expect(tf.memory().numTensors).toBe(idle);
});

test('the terminal demo gives the same report with both compilers', { timeout: 60_000 }, () => {
  const output = execFileSync(process.execPath, ['src/terminal/main.ts'], {
    cwd: `${import.meta.dirname}/..`,
    encoding: 'utf8',
  });
  expect(output.match(/accuracy +9\d\.\d%|accuracy +100/g)).toHaveLength(2);
  expect(output).toContain('The two compilers agree.');
});
