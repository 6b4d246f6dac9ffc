import * as tf from '@tensorflow/tfjs-core';
import { invalidate, peek, warm } from 'cachedprop';
import { Classifier, FIELDS } from '../model/classifier.ts';
import { loadIris } from '../model/iris.ts';
import { drawCurve, type Point } from './curve.ts';
import { byId, html } from './dom.ts';
import { Graph, type Activity } from './graph.ts';

const STEPS_PER_RUN = 100;

const data = loadIris();
const rate = byId<HTMLInputElement>('rate');
const chart = byId<SVGSVGElement>('curve');

let model = new Classifier(data, rate.valueAsNumber);
let points: Point[] = [measure()];
let stepsLeft = 0;
let frame = 0;
let seed = 0;

const graph = new Graph(byId('graph'), model.trace.inputs, controlsOf);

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

function render(activity: Activity): void {
  // Showing a figure must not compute it.
  const [errorRate, loss] = [peek(model, 'errorRate'), peek(model, 'loss')];
  const { computed } = activity;
  graph.update(model, activity);
  drawCurve(chart, points);
  const texts = {
    steps: points.length - 1,
    'error-rate': errorRate === undefined ? 'outdated' : `${(errorRate * 100).toFixed(1)}%`,
    loss: loss?.toFixed(3) ?? 'outdated',
    tensors: tf.memory().numTensors,
    'rate-value': rate.valueAsNumber.toFixed(2),
    train: stepsLeft ? 'Pause' : 'Train',
    recomputed: computed.length ? `Computed: ${computed.join(', ')}` : 'Nothing was computed.',
  };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = String(text);
  // A screen reader should not announce every frame.
  byId('recomputed').ariaBusy = String(stepsLeft > 0);
}

/** Does something to the model, and shows what that changed and computed. */
function act(action: () => unknown): void {
  const { computations } = model.trace;
  const before = computations.length;
  const values = FIELDS.map((field) => model[field]);
  action();
  render({
    changed: FIELDS.filter((field, index) => model[field] !== values[index]),
    computed: computations.slice(before),
  });
}

function step(): void {
  model.train();
  void warm(model);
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
byId('read-all').onclick = () => act(() => warm(model));
rate.oninput = () => act(() => (model.learningRate = rate.valueAsNumber));
byId('reset').onclick = () => {
  run(0);
  model.dispose();
  model = new Classifier(data, rate.valueAsNumber);
  points = [measure()];
  render({ changed: [], computed: model.trace.computations });
};
new ResizeObserver(() => drawCurve(chart, points)).observe(chart);
render({ changed: [], computed: model.trace.computations });
