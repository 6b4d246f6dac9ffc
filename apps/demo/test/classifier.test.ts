import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as tf from '@tensorflow/tfjs-core';
import { invalidate, isCached } from 'cachedprop';
import { detectStale, profile } from 'cachedprop/testing';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { Classifier } from '../src/model/classifier.ts';
import { FIELDS, GETTERS, INPUTS } from '../src/model/inputs.ts';
import { loadIris } from '../src/model/iris.ts';
import { activityBetween, rowOf } from '../src/page/activity.ts';

const AFTER_WEIGHTS = GETTERS.filter((name) => name !== 'targets');

let profiler;
beforeEach(() => {
  profiler = profile();
  return () => profiler.stop();
});

const computedSince = (rows) => [...activityBetween(rows, profiler.report()).computed.keys()];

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
  const before = profiler.report();
  change();
  for (const name of GETTERS) void model[name];
  return computedSince(before);
}

test('construction computes each getter once', () => {
  create();
  expect(GETTERS.map((name) => rowOf(profiler.report(), name).computations)).toEqual(
    GETTERS.map(() => 1),
  );
});

test("the graph's arrows are the reads in the class", () => {
  const source = readFileSync(`${import.meta.dirname}/../src/model/classifier.ts`, 'utf8');
  const getters = [...source.matchAll(/get (\w+)\(\).*?^  }/gms)].map(([body, name]) => {
    const reads = [...body.matchAll(/this\.(\w+)/g)].map((match) => match[1]);
    return [name, reads.filter((read) => [...FIELDS, ...GETTERS].includes(read))];
  });
  expect(getters).toEqual(Object.entries(INPUTS));
});

test('each step of training shares one prediction, and computes no targets', () => {
  const model = create();
  const before = profiler.report();
  for (let step = 0; step < 10; step++) {
    model.train();
    void [model.loss, model.gradient];
  }
  const gain = (name) =>
    ['hits', 'computations'].map(
      (count) => rowOf(profiler.report(), name)[count] - rowOf(before, name)[count],
    );
  expect([gain('prediction'), gain('targets')]).toEqual([
    [10, 10],
    [20, 0],
  ]);
});

test('a change recomputes just what depends on it', () => {
  const model = create();
  expect(recomputedBy(model, () => {})).toEqual([]);
  expect(recomputedBy(model, () => (model.learningRate = 0.1))).toEqual(['step']);
  expect(recomputedBy(model, () => (model.learningRate = 0.1))).toEqual([]);
  expect(recomputedBy(model, () => model.train())).toEqual(AFTER_WEIGHTS);
  expect(recomputedBy(model, () => invalidate(model, 'gradient'))).toEqual(['gradient', 'step']);
});

test('`isCached` tells what a change has outdated, and computes nothing', () => {
  const model = create();
  const before = profiler.report();
  const outdated = () => GETTERS.filter((name) => !isCached(model, name));
  expect(outdated()).toEqual([]);
  model.learningRate = 0.1;
  expect(outdated()).toEqual(['step']);
  invalidate(model, 'prediction');
  expect(outdated()).toEqual(['prediction', 'loss', 'gradient', 'step']);
  model.randomise(1);
  expect(outdated()).toEqual(AFTER_WEIGHTS);
  expect(computedSince(before)).toEqual([]);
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
  expect([...counts]).toEqual([idle + 5]);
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
        expect(tf.memory().numTensors).toBe(idle + 5);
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
        // These reads are hits, so they are checked.
        for (const name of GETTERS) void model[name];
      }
    }
    expect(reports).toEqual([]);
    expect(tf.memory().numTensors).toBe(idle + 5);
  });

  test('a change to the data, which is not tracked, is reported', () => {
    const { reports, model } = watched();
    recomputedBy(model, () => {
      model.data.training.labels.fill(0);
      model.data.heldOut.labels.fill(-1);
    });
    // `loss` has its labels from `targets`, which is not checked, since it has `dispose`.
    expect(reports).toEqual([expect.stringContaining('Classifier.errorRate is stale')]);
  });
});

test('the terminal demo gives the same report with both compilers', { timeout: 60_000 }, () => {
  const output = execFileSync(process.execPath, ['src/terminal/main.ts'], {
    cwd: `${import.meta.dirname}/..`,
    encoding: 'utf8',
  });
  expect(output.match(/accuracy +9\d\.\d%|accuracy +100/g)).toHaveLength(2);
  expect(output.match(/live tensors +5 → 5/g)).toHaveLength(2);
  expect(output).toContain('The two compilers agree.');
  expect(output).toMatch(/│ targets +│ 40\d +│ 1 +│.*┘\nsavedMs is an estimate/s);
});
