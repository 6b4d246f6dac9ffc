import { eachClass, type Program } from './program.ts';
import type { Signals } from './signals.ts';

/**
 * An object whose `value` follows its `x`. It also depends on `seed`, which nothing tracks: that
 * shows whether a value was kept.
 */
export interface Graph {
  /** Declares `name`, and the classes of its parts under names that start with it. */
  classes(name: string, signals: Signals): string;
  /** `value`, from `x` and `seed`. */
  expected: string;
  heavy?: boolean;
}

const constructor = (more: string = ''): string =>
  `constructor(seed) { this.seed = seed; ${more} }`;

/** Two fields and one value over them. */
export const pair: Graph = {
  classes: (name, { field, derived }) => `class ${name} {
    ${field('x', '1')} ${field('y', '2')} ${constructor()}
    ${derived('value', 'this.x + this.y + this.seed')}
  }`,
  expected: 'x + 2 + seed',
};

export const diamond: Graph = {
  classes: (name, { field, derived }) => `class ${name} {
    ${field('x', '1')} ${constructor()}
    ${derived('left', 'this.x + this.seed')}
    ${derived('right', 'this.x * 2')}
    ${derived('value', 'this.left + this.right')}
  }`,
  expected: '3 * x + seed',
};

/** The class that has the cached getter has no state of its own. */
export const outsider: Graph = {
  classes: (name, { field, derived }) => `class ${name}Source { ${field('x', '1')} }
    class ${name} {
      source = new ${name}Source(); ${constructor()}
      set x(next) { this.source.x = next; }
      ${derived('value', 'this.source.x + this.seed')}
    }`,
  expected: 'x + seed',
};

export const chain = (length: number): Graph => ({
  classes: (name, { field, derived }) => `class ${name}Link {
      constructor(previous) { this.previous = previous; }
      ${derived('link', 'this.previous.link + 1')}
    }
    class ${name} {
      ${field('x', '1')} last = this;
      ${constructor(`for (let count = 1; count < ${length}; count++) this.last = new ${name}Link(this.last);`)}
      ${derived('link', 'this.x + this.seed')}
      get value() { return this.last.link; }
    }`,
  expected: `x + seed + ${length - 1}`,
  heavy: true,
});

/** As `chain` and `readers`, but each reader's class has a tracked field of its own. */
export const withOwnState =
  (graph: (size: number) => Graph) =>
  (size: number): Graph => ({
    ...graph(size),
    classes: (name, signals) =>
      graph(size)
        .classes(name, signals)
        .replace('{', () => `{ ${signals.field('own', '0')}`),
  });

const TOTAL =
  'total() { let sum = 0; for (const part of this.parts) sum += part.share; return sum; }';

export const readers = (count: number): Graph => ({
  classes: (name, { field, derived }) => `class ${name}Reader {
      constructor(source) { this.source = source; }
      ${derived('share', 'this.source.x + this.source.seed')}
    }
    class ${name} {
      ${field('x', '1')} ${constructor()}
      parts = Array.from({ length: ${count} }, () => new ${name}Reader(this));
      ${TOTAL}
      get value() { return this.total(); }
    }`,
  expected: `${count} * (x + seed)`,
  heavy: true,
});

/** One value over many parts, each with a field and a value of its own. */
export const tree = (count: number): Graph => ({
  classes: (name, { field, derived }) => `class ${name}Part {
      ${field('size', '1')} ${derived('share', 'this.size * 2')}
    }
    class ${name} {
      ${field('x', '1')} ${constructor()}
      parts = Array.from({ length: ${count} }, () => new ${name}Part());
      ${TOTAL}
      ${derived('value', 'this.total() + this.x + this.seed')}
    }`,
  expected: `${2 * count} + x + seed`,
  heavy: true,
});

const STEPS = {
  hit: 'self.value',
  first: 'self.value',
  write: '(self.x = tick, self.value)',
  // The other object is read too, since a write that nothing follows may cost nothing.
  unrelated: '(other.x = ++tick, other.value + self.value)',
};

export type Step = keyof typeof STEPS;

export function following(graph: Graph, step: Step, signals: Signals): Program {
  return {
    label: signals.label,
    setup: `${signals.imports}
      ${eachClass((index) => graph.classes(`C${index}`, signals))}
      ${step === 'unrelated' ? `${pair.classes('Other', signals)} const other = new Other(0);` : ''}
      let tick = 0;`,
    check: `const self = new Class(3), is = (x, seed) => self.value === ${graph.expected};
      const first = is(1, 3);
      self.seed = 4;
      const kept = is(1, 3);
      self.x = 7;
      return first && kept && is(7, 4);`,
    prepare: step === 'write' || step === 'unrelated' ? 'tick = (tick + 1) & 1023;' : '',
    step: STEPS[step],
    fresh: step === 'first',
    heavy: graph.heavy,
  };
}

/** `new`, of a class with this many fields that nothing has read. */
export function constructing(fields: 0 | 2, signals: Signals): Program {
  const members = fields ? `${signals.field('x', '1')} ${signals.field('y', '2')}` : '';
  return {
    label: signals.label,
    setup: `${signals.imports} ${eachClass((index) => `class C${index} { ${members} ${constructor()} }`)}`,
    check: `const self = new Class(3); self.x = 5; return self.x === 5 && self.y === ${fields ? 2 : undefined};`,
    step: 'self.seed',
    fresh: true,
  };
}
