import * as tf from '@tensorflow/tfjs-core';
import { invalidate, peek, warm, watch } from 'cachedprop';
import { profile } from 'cachedprop/testing';
import { Classifier } from '../model/classifier.ts';
import classifierFile from '../model/classifier.ts?raw';
import { FIELDS } from '../model/inputs.ts';
import { loadIris } from '../model/iris.ts';
import type { Profile, Row } from '../profile.ts';
import { activityBetween, describeActivity } from './activity.ts';
import { drawCurve, type Point } from './curve.ts';
import { byId, html } from './dom.ts';
import { createViewer } from './editor.ts';
import { Graph } from './graph.ts';

const STEPS_PER_RUN = 100;

const data = loadIris();
const rate = byId<HTMLInputElement>('rate');
const watchesLoss = byId<HTMLInputElement>('watch-loss');
const chart = byId<SVGSVGElement>('curve');
const graph = new Graph(byId('graph'), controlsOf);

/** The tracked fields that were assigned since the last render. */
const changed = new Set<string>();
/** The profile's report at the last render. */
let shown: Row[] = [];
let stopWatches: (() => void)[] = [];
let profiler: Profile;
let model: Classifier;
let points: Point[];
let stepsLeft = 0;
let frame = 0;
let seed = 0;

function controlsOf(name: string): Node[] {
  const button = (label: string, action: () => unknown): HTMLElement =>
    html('button', { ariaLabel: `${label} ${name}`, onclick: () => act(action) }, label);
  if (name === 'learningRate') return [rate, byId('rate-value')];
  if (name === 'weights') return [button('Randomise', () => model.randomise(++seed))];
  return [
    button('Read', () => Reflect.get(model, name)),
    button('Invalidate', () => invalidate(model, name)),
  ];
}

function measure(): Point {
  return { loss: model.loss, errorRate: model.errorRate };
}

function showSaving(rows: Row[]): void {
  const total = (column: 'hits' | 'computations' | 'computeMs' | 'savedMs'): string =>
    rows.reduce((sum, row) => sum + row[column], 0).toFixed(0);
  byId('saving').replaceChildren(
    html('strong', {}, `${total('hits')} hits saved an estimated ${total('savedMs')} ms.`),
    ` ${total('computations')} computations took ${total('computeMs')} ms.`,
  );
}

function render(): void {
  const rows = profiler.report();
  const activity = activityBetween(shown, rows);
  graph.update(model, rows, activity, changed);
  shown = rows;
  changed.clear();
  showSaving(rows);
  drawCurve(chart, points);

  // Showing a figure must not compute it.
  const [errorRate, loss] = [peek(model, 'errorRate'), peek(model, 'loss')];
  const texts = {
    steps: points.length - 1,
    'error-rate': errorRate === undefined ? 'outdated' : `${(errorRate * 100).toFixed(1)}%`,
    loss: loss?.toFixed(3) ?? 'outdated',
    tensors: tf.memory().numTensors,
    'rate-value': rate.valueAsNumber.toFixed(2),
    train: stepsLeft ? 'Pause' : 'Train',
    recomputed: describeActivity(activity),
  };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = String(text);
  // A screen reader should not announce every frame.
  byId('recomputed').ariaBusy = String(stepsLeft > 0);
}

/** Does something to the model, and shows what came of it once the watches have run. */
function act(action: () => unknown): void {
  action();
  queueMicrotask(render);
}

function startWatches(): void {
  for (const stop of stopWatches) stop();
  const names = watchesLoss.checked ? ([...FIELDS, 'loss'] as const) : FIELDS;
  stopWatches = names.map((name) =>
    watch(
      () => model[name],
      () => changed.add(name),
    ),
  );
}

function start(): void {
  profiler = profile();
  shown = [];
  model = new Classifier(data, rate.valueAsNumber);
  points = [measure()];
  startWatches();
}

function reset(): void {
  run(0);
  model.dispose();
  profiler.stop();
  start();
}

function step(): void {
  model.train();
  points.push(measure());
}

function run(steps: number): void {
  cancelAnimationFrame(frame);
  stepsLeft = steps;
  if (!steps) return;
  frame = requestAnimationFrame(() => {
    run(steps - 1);
    act(step);
  });
}

byId('train').onclick = () => act(() => run(stepsLeft ? 0 : STEPS_PER_RUN));
byId('step').onclick = () => act(step);
byId('reset').onclick = () => act(reset);
byId('read-all').onclick = () => act(() => warm(model));
rate.oninput = () => act(() => (model.learningRate = rate.valueAsNumber));
watchesLoss.onchange = () => act(startWatches);

const classSource = /^export class .*?^}/ms.exec(classifierFile)![0];
const showClass = createViewer(byId('class-source'), "The class's source");
showClass(classSource);
start();
render();
new ResizeObserver(() => drawCurve(chart, points)).observe(chart);
