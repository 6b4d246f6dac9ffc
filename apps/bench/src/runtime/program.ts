import { rewrite } from '@cachedprop/swc';
import ts from 'typescript-js';
import { times } from '../subject.ts';
import type { Variant } from './variants.ts';

export interface Job {
  /** `first` makes an instance for each read. */
  kind: 'hit' | 'first';
  /** With objects as values, a method's arguments are strings. */
  values: 'numbers' | 'objects';
  /** A getter has none. */
  arguments?: number;
  derived?: boolean;
  /** A hit's body is one addition, as a first read's always is, and not a call. */
  trivial?: boolean;
  target?: 'ES2020';
}

const CLASSES = 8;
/** Instances of each class, and keys of each method. With one, the engine could hoist the read. */
const RING = 16;

export function compile(
  source: string,
  { decorators }: Pick<Variant, 'decorators'>,
  target?: 'ES2020',
): string {
  const code = decorators ? source : (rewrite(source, { filename: 'job.ts' })?.code ?? source);
  return ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget[target ?? 'ES2022'],
      module: ts.ModuleKind.ESNext,
      experimentalDecorators: decorators === 'legacy',
    },
  }).outputText;
}

function classFor(index: number, job: Job, members: string): string {
  const fields = `field${index} = 0; constructor(seed) { this.seed = seed; }`;
  if (!job.derived) return `class C${index} { ${fields} ${members} }`;
  // The end of construction is reported in one way with a constructor and in another without.
  const constructor = index % 2 ? 'constructor(seed) { super(seed); }' : '';
  return `class B${index} { ${fields} } class C${index} extends B${index} { ${constructor} ${members} }`;
}

/** The arguments of each call: a full grid, so that no level of a trie has just one key. */
function argumentLists(job: Job): (number | string)[][] {
  const bits = [[], [4], [2, 2], [2, 1, 1]][job.arguments ?? 0]!;
  return times(RING, (call) =>
    bits.map((width) => {
      const key = call % 2 ** width;
      call >>= width;
      return job.values === 'numbers' ? key : `key${key}`;
    }),
  );
}

/** A module that checks that the variant caches, and exports a function that times it. */
export function programFor(job: Job, variant: Variant): string {
  const parameters = ['a', 'b', 'c'].slice(0, job.arguments ?? 0);
  const compute = (index: number): string => {
    const seed =
      job.kind === 'hit' && !job.trivial ? `work(${['this.seed', ...parameters]})` : 'this.seed';
    // Each class's values have their own shape, as in an application.
    return job.values === 'numbers'
      ? `${seed} + ${index}`
      : `{ n: ${seed} + ${index}, of${index}: 0 }`;
  };
  const read = (self: string): string =>
    `${self}.value${parameters.length ? `(${parameters})` : ''}${job.values === 'objects' ? '.n' : ''}`;
  const each = (line: (index: number) => string): string => times(CLASSES, line).join('\n');
  const pickArguments = parameters
    .map((name, at) => `const ${name} = calls[call][${at}];`)
    .join(' ');

  const source = `${variant.imports ?? ''}
    import { Bench } from 'tinybench';
    const calls = ${JSON.stringify(argumentLists(job))};
    function work(...inputs) {
      let hash = 0;
      for (const character of inputs.join()) hash = (hash * 31 + character.charCodeAt(0)) % 1000003;
      return hash;
    }
    ${each((index) => classFor(index, job, variant.members(compute(index), parameters)))}

    function check(Class) {
      const readAll = (self) => calls.map((_, call) => { ${pickArguments} return ${read('self')}; });
      const self = new Class(1);
      const [first, other] = [readAll(self), readAll(new Class(2))];
      self.seed = 100;
      const distinct = new Set([...first, ...other]).size === ${parameters.length ? 2 * RING : 2};
      if (!distinct || readAll(self).join() !== first.join()) {
        throw new Error(${JSON.stringify(`${variant.label} does not cache, or mixes up results.`)});
      }
    }
    ${each((index) => `check(C${index}); const ring${index} = Array.from({ length: ${RING} }, (_, seed) => new C${index}(seed));`)}

    function loop(rounds) {
      let sum = 0;
      for (let round = 0; round < rounds; round++) {
        const at = round % ${RING}, call = (round >> 4) % ${RING};
        ${pickArguments}
        ${each((index) => {
          const self =
            job.kind === 'first' ? `(ring${index}[at] = new C${index}(at))` : `ring${index}[at]`;
          return `sum = (sum + ${read(self)}) | 0;`;
        })}
      }
      return sum;
    }

    export async function nanoseconds(quick) {
      for (let call = 0; call < 200; call++) globalThis.sink = loop(${RING * RING});
      // Batches of a few milliseconds, since a browser's clock is coarse.
      let rounds = ${RING * RING};
      const took = () => {
        const start = performance.now();
        globalThis.sink = loop(rounds);
        return performance.now() - start;
      };
      while (Math.min(took(), took(), took()) < 5) rounds *= 2;
      const time = quick ? 1 : 100;
      const bench = new Bench({ time, warmupTime: time, iterations: 3, warmupIterations: 1, throws: true });
      const [task] = await bench.add('', () => { globalThis.sink = loop(rounds); }).run();
      // The engine has optimised the loop since the batches were sized.
      if (task.result.latency.min < 2) return nanoseconds(quick);
      return task.result.latency.min * 1e6 / rounds / ${CLASSES};
    }`;
  return compile(source, variant, job.target);
}
