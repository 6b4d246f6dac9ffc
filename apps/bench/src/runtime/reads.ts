import { times } from '../subject.ts';
import { RING, eachClass, type Program } from './program.ts';
import type { Variant } from './variants.ts';

export interface Job {
  /** `first` makes an instance for each read. */
  kind: 'hit' | 'first';
  /** With objects as values, a method's arguments are strings. */
  values: 'numbers' | 'objects' | 'undefined' | 'promises';
  /** How many a method takes. Left out, the member is a getter. */
  arguments?: number;
  /** How many getters a class has, if more than one. A step reads them all. */
  getters?: number;
  derived?: boolean;
  /** A hit's body is one addition, as a first read's always is, and not a call. */
  trivial?: boolean;
  target?: 'ES2020';
}

export const WORK = `function work(...inputs) {
  let hash = 0;
  for (const character of inputs.join()) hash = (hash * 31 + character.charCodeAt(0)) % 1000003;
  return hash;
}`;

function classFor(index: number, job: Job, members: string, eager: string = ''): string {
  const fields = `field${index} = 0; constructor(seed) { this.seed = seed; ${eager} }`;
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
      return job.values === 'objects' ? `key${key}` : key;
    }),
  );
}

type Values = [make: (number: string, index: number) => string, count: (read: string) => string];

/** How a value is made from a number, and how a read of it becomes a number to add up. */
const VALUES: Record<Job['values'], Values> = {
  numbers: [(number) => number, (read) => read],
  // Each class's values have their own shape, as in an application.
  objects: [(number, index) => `{ n: ${number}, of${index}: 0 }`, (read) => `${read}.n`],
  undefined: [(number) => `void (runs++, ${number})`, (read) => `(${read} === undefined ? 1 : 0)`],
  promises: [(number) => `Promise.resolve(${number})`, (read) => `(${read} ? 1 : 0)`],
};

/** Reading a cached member: a hit, or the first read of a new instance. */
export function reading(job: Job, variant: Variant): Program {
  const parameters = ['a', 'b', 'c'].slice(0, job.arguments ?? 0);
  const [make, count] = VALUES[job.values];
  const names = job.getters ? times(job.getters, (index) => `value${index}`) : ['value'];
  const seed =
    job.kind === 'hit' && !job.trivial ? `work(${['this.seed', ...parameters]})` : 'this.seed';
  const member = (self: string, name: string = 'value'): string =>
    `${self}.${name}${job.arguments === undefined ? '' : `(${parameters})`}`;
  const read = names.map((name) => count(member('self', name))).join(' + ');
  const pickArguments = parameters
    .map((name, at) => `const ${name} = calls[call][${at}];`)
    .join(' ');

  const declare = (index: number): string => {
    const compute = make(`${seed} + ${index}`, index);
    const members = variant.members(
      compute,
      job.arguments === undefined ? undefined : parameters,
      `field${index}`,
    );
    const renamed = names.map((name) => members.replaceAll(/\bvalue\b/g, name));
    return classFor(index, job, renamed.join('\n'), variant.eager?.(compute));
  };

  const checks: Partial<Record<Job['values'], string>> = {
    undefined: `const self = new Class(1), before = runs;
      return self.value === undefined && self.value === undefined && runs === before + 1;`,
    promises: `const call = 0; ${pickArguments}
      const self = new Class(1), first = await ${member('self')};
      self.seed = 100;
      return first === await ${member('self')} && first !== await ${member('new Class(2)')};`,
  };
  // With numbers as arguments and one addition as the body, only the receivers differ.
  const distinct = parameters.length && seed !== 'this.seed' ? 2 * RING : 2;

  return {
    label: variant.label,
    decorators: variant.decorators,
    target: job.target,
    setup: `${variant.imports ?? ''}
      const calls = ${JSON.stringify(argumentLists(job))};
      let runs = 0;
      ${WORK}
      ${eachClass(declare)}`,
    check:
      checks[job.values] ??
      `const readAll = (self) => calls.map((_, call) => { ${pickArguments} return ${read}; });
      const self = new Class(1);
      ${variant.eager ? 'self.seed = 2;' : ''}
      const [first, other] = [readAll(self), readAll(new Class(2))];
      self.seed = 100;
      return new Set([...first, ...other]).size === ${distinct} && readAll(self).join() === first.join();`,
    prepare: `const call = (round >> 4) % ${RING}; ${pickArguments}`,
    step: read,
    fresh: job.kind === 'first',
    async: job.values === 'promises',
  };
}
