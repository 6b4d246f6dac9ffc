import { rewrite } from '@cachedprop/swc';
import ts from 'typescript-js';
import { times } from '../subject.ts';

export interface Build {
  /** How the decorators are built. With none of these, cachedprop's are compiled away. */
  decorators?: 'standard' | 'legacy';
  target?: 'ES2020';
}

/** One variant of one job, as text. */
export interface Program extends Build {
  label: string;
  /** Declares the classes `C0` to `C7`, whose constructors take a seed. */
  setup: string;
  /** The body of a function of `Class` and its `index`: whether the class gives the right values. */
  check: string;
  /** Statements that start a round. They see `round`, and its place `at` in the ring. */
  prepare?: string;
  /** An expression that does the job once on `self`, and gives a number. */
  step: string;
  /** Each step gets a new instance. */
  fresh?: boolean;
  /** The steps make promises, whose handlers must run within the time. */
  async?: boolean;
  /** A step takes microseconds, so there are fewer instances and fewer rounds of warming up. */
  heavy?: boolean;
}

export const CLASSES = 8;
/** Instances of each class, and keys of each method. With one, the engine could hoist the read. */
export const RING = 16;

export const eachClass = (line: (index: number) => string): string =>
  times(CLASSES, line).join('\n');

export function compile(source: string, { decorators, target }: Build): string {
  const code = decorators ? source : (rewrite(source, { filename: 'job.ts' })?.code ?? source);
  return ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget[target ?? 'ES2022'],
      module: ts.ModuleKind.ESNext,
      experimentalDecorators: decorators === 'legacy',
    },
  }).outputText;
}

/** Each class gets its own variable: the engine pools what it learns of one variable's property. */
const stepOn = (self: string, { step }: Program): string =>
  `{ const self = ${self}; sum = (sum + ${step}) | 0; }`;

function checked({ label, setup, check, async }: Program): string {
  return `${setup}
    ${async ? 'async' : ''} function isRight(Class, index) { ${check} }
    function demand(right) {
      if (!right) throw new Error(${JSON.stringify(`${label} does not cache, or mixes up results.`)});
    }
    ${eachClass((index) => `isRight(C${index}, ${index})`).replaceAll(/.+/g, async ? '$&.then(demand);' : 'demand($&);')}`;
}

/** A module that checks the program, and exports a function that gives the nanoseconds of a step. */
export function timing(program: Program): string {
  const { prepare = '', fresh, heavy } = program;
  const [async, wait] = program.async ? ['async', 'await'] : ['', ''];
  const ring = heavy ? 2 : RING;
  const self = (index: number): string =>
    fresh ? `ring${index}[at] = new C${index}(at)` : `ring${index}[at]`;
  return `import { Bench } from 'tinybench';
    ${checked(program)}
    ${eachClass((index) => `const ring${index} = Array.from({ length: ${ring} }, (_, seed) => new C${index}(seed));`)}

    ${async} function loop(rounds) {
      let sum = 0;
      for (let round = 0; round < rounds; round++) {
        const at = round % ${ring};
        ${prepare}
        ${eachClass((index) => stepOn(self(index), program))}
        ${wait && `if (at === ${ring - 1}) await undefined;`}
      }
      ${wait && 'await new Promise(setImmediate);'}
      return sum;
    }

    export async function measure(quick) {
      let rounds = ${heavy ? ring : ring * ring};
      for (let call = 0; call < (quick ? 2 : ${heavy ? 10 : 200}); call++) globalThis.sink = ${wait} loop(rounds);
      // Batches of a few milliseconds, since a browser's clock is coarse.
      const took = ${async} () => {
        const start = performance.now();
        globalThis.sink = ${wait} loop(rounds);
        return performance.now() - start;
      };
      while (Math.min(${times(3, () => `${wait} took()`)}) < (quick ? 1 : 5)) rounds *= 2;
      const time = quick ? 1 : 100;
      const bench = new Bench({ time, warmupTime: time, iterations: 3, warmupIterations: 1, throws: true });
      const [task] = await bench.add('', ${async} () => { globalThis.sink = ${wait} loop(rounds); }).run();
      // The engine has optimised the loop since the batches were sized.
      if (!quick && task.result.latency.min < 2) return measure(quick);
      return task.result.latency.min * 1e6 / rounds / ${CLASSES};
    }`;
}

/** The same, for the bytes that an instance holds after one step. */
export function weighing(program: Program): string {
  const { prepare = '' } = program;
  return `${checked(program)}
    function fill(all) {
      let sum = 0;
      for (let round = 0; round < all.length / ${CLASSES}; round++) {
        const at = round % ${RING};
        ${prepare}
        ${eachClass((index) => stepOn(`all[round * ${CLASSES} + ${index}] = new C${index}(at)`, program))}
      }
      globalThis.sink = sum;
    }

    export async function measure(quick) {
      // The engine's code and shapes are made first, so that they do not count.
      fill(new Array(${CLASSES * 1000}).fill(null));
      const all = globalThis.kept = new Array(${CLASSES} * (quick ? 1000 : 20_000)).fill(null);
      const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
      const before = used();
      fill(all);
      return Math.round((used() - before) / all.length);
    }`;
}
