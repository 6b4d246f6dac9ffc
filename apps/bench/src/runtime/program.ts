import { rewrite } from '@cachedprop/swc';
import ts from 'typescript-js';
import { times } from '../subject.ts';
import type { Variant } from './variants.ts';

export interface Job {
  /** `first` makes an instance for each read. */
  kind: 'hit' | 'first';
  values: 'numbers' | 'objects';
  /** A getter has none. */
  arguments?: number;
  derived?: boolean;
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

/** A module that checks that the variant caches, and exports a function that times it. */
export function programFor(job: Job, variant: Variant): string {
  const parameters = ['a', 'b', 'c'].slice(0, job.arguments ?? 0);
  const sum = (index: number): string => ['this.seed', index, ...parameters].join(' + ');
  const compute = (index: number): string =>
    job.values === 'numbers' ? sum(index) : `{ n: ${sum(index)} }`;
  const read = (self: string, args: (string | number)[]): string =>
    `${self}.value${parameters.length ? `(${args.slice(0, parameters.length)})` : ''}${job.values === 'objects' ? '.n' : ''}`;
  const each = (line: (index: number) => string): string => times(CLASSES, line).join('\n');

  const source = `${variant.imports ?? ''}
    import { Bench } from 'tinybench';
    ${each((index) => classFor(index, job, variant.members(compute(index), parameters)))}

    function check(Class, base) {
      const [self, other] = [new Class(1), new Class(2)];
      const first = ${read('self', [0, 0, 0])};
      const varied = [${[
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
        .slice(0, parameters.length)
        .map((args) => read('self', args))}];
      self.seed = 100;
      const right = first === base + 1 && ${read('other', [0, 0, 0])} === base + 2 && varied.every((value) => value === base + 2);
      if (!right || ${read('self', [0, 0, 0])} !== first) throw new Error(${JSON.stringify(`${variant.label} does not cache.`)});
    }
    ${each((index) => `check(C${index}, ${index}); const ring${index} = Array.from({ length: ${RING} }, (_, seed) => new C${index}(seed));`)}

    function loop(rounds) {
      let sum = 0;
      for (let round = 0; round < rounds; round++) {
        const at = round % ${RING}, key = (round >> 4) % ${RING};
        ${each((index) => {
          const self =
            job.kind === 'first' ? `(ring${index}[at] = new C${index}(at))` : `ring${index}[at]`;
          return `sum = (sum + ${read(self, ['key', 'key & 3', 'key & 1'])}) | 0;`;
        })}
      }
      return sum;
    }

    export async function nanoseconds(quick) {
      for (let call = 0; call < 200; call++) globalThis.sink = loop(${RING * RING});
      // Batches of a few milliseconds, since a browser's clock is coarse.
      let rounds = ${RING * RING};
      for (let took = 0; took < 4; rounds *= 2) {
        const start = performance.now();
        globalThis.sink = loop(rounds * 2);
        took = performance.now() - start;
      }
      const time = quick ? 1 : 100;
      const bench = new Bench({ time, warmupTime: time, iterations: 3, warmupIterations: 1, throws: true });
      const [task] = await bench.add('', () => { globalThis.sink = loop(rounds); }).run();
      return task.result.latency.min * 1e6 / rounds / ${CLASSES};
    }`;
  return compile(source, variant, job.target);
}
