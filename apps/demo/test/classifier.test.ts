import { execFileSync } from 'node:child_process';
import * as tf from '@tensorflow/tfjs-core';
import { invalidate, isCached } from 'cachedprop';
import { detectStale } from 'cachedprop/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Classifier } from '../src/model/classifier.ts';
import { loadIris } from '../src/model/iris.ts';

const GETTERS = ['prediction', 'loss', 'gradient', 'step', 'errorRate'];

const CHANGES = [
  (model) => model.train(),
  (model) => (model.learningRate /= 2),
  (model) => invalidate(model, 'prediction'),
  (model) => model.randomise(1),
  (model) => invalidate(model),
];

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
  expect(recomputedBy(model, () => (model.learningRate = 0.1))).toEqual([]);
  expect(recomputedBy(model, () => model.train())).toEqual(GETTERS);
  expect(recomputedBy(model, () => invalidate(model, 'gradient'))).toEqual(['gradient', 'step']);
});

test('`isCached` tells what a change has outdated, and computes nothing', () => {
  const model = create();
  const outdated = () => GETTERS.filter((name) => !isCached(model, name));
  expect(outdated()).toEqual([]);
  model.learningRate = 0.1;
  expect(outdated()).toEqual(['step']);
  invalidate(model, 'prediction');
  expect(outdated()).toEqual(['prediction', 'loss', 'gradient', 'step']);
  model.randomise(1);
  expect(outdated()).toEqual(GETTERS);
  expect(model.trace.computations).toEqual(GETTERS);
});

test('after any changes each getter equals that of a new model', () => {
  const model = create();
  const valuesOf = (each) => GETTERS.map((name) => each[name].arraySync?.() ?? each[name]);
  for (const change of CHANGES) {
    change(model);
    const fresh = create();
    fresh.weights.dispose();
    fresh.weights = tf.clone(model.weights);
    fresh.learningRate = model.learningRate;
    invalidate(fresh);
    expect(valuesOf(model)).toEqual(valuesOf(fresh));
  }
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

test('no tensor leaks, whichever getter is read between two changes', () => {
  const idle = tf.memory().numTensors;
  const model = create();
  for (const first of CHANGES) {
    for (const name of GETTERS) {
      for (const second of CHANGES) {
        first(model);
        void model[name];
        recomputedBy(model, () => second(model));
        expect(tf.memory().numTensors).toBe(idle + 4);
      }
    }
  }
  // Outdated values that no read has found are freed too.
  model.train();
  model.dispose();
  expect(tf.memory().numTensors).toBe(idle);
});

describe('under `detectStale`', () => {
  function watched() {
    const reports = [];
    onTestFinished(detectStale({ onStale: (error) => reports.push(error.message) }));
    return { reports, model: create() };
  }

  test('nothing is reported, and no tensor leaks', () => {
    const idle = tf.memory().numTensors;
    const { reports, model } = watched();
    for (let round = 0; round < 5; round++) {
      for (const change of CHANGES) {
        recomputedBy(model, () => change(model));
        // The hits are checked, but for those on getters with `dispose`.
        expect(recomputedBy(model, () => {})).toEqual(['loss', 'errorRate']);
      }
    }
    expect(reports).toEqual([]);
    expect(tf.memory().numTensors).toBe(idle + 4);
  });

  test('a change to the data, which is not tracked, is reported', () => {
    const { reports, model } = watched();
    recomputedBy(model, () => {
      model.data.training.labels.fill(0);
      model.data.heldOut.labels.fill(-1);
    });
    expect(reports).toEqual([
      expect.stringContaining('Classifier.loss is stale'),
      expect.stringContaining('Classifier.errorRate is stale'),
    ]);
  });
});

test('the terminal demo gives the same report with both compilers', { timeout: 60_000 }, () => {
  const output = execFileSync(process.execPath, ['src/terminal/main.ts'], {
    cwd: `${import.meta.dirname}/..`,
    encoding: 'utf8',
  });
  expect(output.match(/accuracy +9\d\.\d%|accuracy +100/g)).toHaveLength(2);
  expect(output.match(/live tensors +4 → 4/g)).toHaveLength(2);
  expect(output).toContain('The two compilers agree.');
});
