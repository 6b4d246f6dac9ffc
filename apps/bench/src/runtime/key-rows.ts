// What one write to a followed collection costs its readers, and what following costs in memory.
import type { Row, Section } from '../row.ts';
import { numberFrom, once, scratchFile, type Subject } from '../subject.ts';
import { compare } from './compare.ts';
import { compileMixed } from './mixed.ts';
import * as models from './models.ts';
import { eachClass, type Program } from './program.ts';

const READERS = 5000;

interface Library extends models.Models {
  /** Declares `derive(compute)`, which makes a cached value, and `read(value)`. */
  derived: string;
  /** Declares `stable(compute)`: as `derive`, but the same object again is no change. */
  stable: string;
}

const ours: Library = {
  ...models.tracked,
  derived: `class Derived {
      constructor(compute) { this.compute = compute; }
      @cached get value() { return this.compute(); }
    }
    const derive = (compute) => new Derived(compute), read = (derived) => derived.value;`,
  stable: `class Stable {
      constructor(compute) { this.compute = compute; }
      @cached({ equals: Object.is }) get value() { return this.compute(); }
    }
    const stable = (compute) => new Stable(compute);`,
};

const mobx: Library = {
  ...models.mobx,
  derived: `const derive = (compute) => computed(compute, { keepAlive: true }), read = (derived) => derived.get();`,
  stable: 'const stable = derive;',
};

const vue: Library = {
  ...models.vue,
  derived: 'const derive = computed, read = (derived) => derived.value;',
  stable: 'const stable = derive;',
};

const PEERS = [mobx, vue];

/** A program that prints one number. */
function printing({ label, imports, derived }: Library, body: string): Subject {
  const script = once(() => scratchFile(compileMixed(`${imports} ${derived} ${body}`, {})));
  return { label, measure: () => numberFrom(script()) };
}

/** An exact figure, which should be at most that of each peer. */
function besidePeers(
  title: string,
  unit: Row['unit'],
  subject: (library: Library) => Subject,
): Row {
  const targets = PEERS.map((peer) => ({ peers: [subject(peer)], limit: 1 }));
  return { title, unit, rounds: 0, ours: subject(ours), targets };
}

/** How many readers of `compute` run again after `write`. Both see the model `self`, and what `setup` declares. */
function reruns(
  title: string,
  data: string,
  compute: string,
  write: string,
  setup: (library: Library) => string = () => '',
): Row {
  return besidePeers(title, 'reruns', (library) =>
    printing(
      library,
      `${library.declare('Model', { data })}
      const self = new Model();
      ${setup(library)}
      const compute = (key) => ${compute};
      let runs = 0;
      const readers = Array.from({ length: ${READERS} }, (_, key) => derive(() => (runs++, compute(key))));
      readers.forEach(read);
      runs = 0;
      ${write};
      if (readers.some((reader, key) => read(reader) !== compute(key))) throw new Error('A value is stale.');
      console.log(runs);`,
    ),
  );
}

const PAIRS = `Array.from({ length: ${READERS} }, (_, key) => [key, 0])`;

function writeAndReadAll({ label, imports, derived, declare }: Library): Program {
  const classes = eachClass(
    (index) => `${declare(`Model${index}`, { data: `new Map(${PAIRS})` })}
    class C${index} {
      model = new Model${index}();
      readers = ${PAIRS}.map(([key]) => derive(() => (runs++, this.model.data.get(key))));
      total() {
        let sum = 0;
        for (const reader of this.readers) sum += read(reader);
        return sum;
      }
    }`,
  );
  return {
    label,
    setup: `${imports} ${derived} let runs = 0, tick = 0; ${classes}`,
    check: `const self = new Class(), before = self.total();
      self.model.data.set(7, 5);
      runs = 0;
      return before === 0 && self.total() === 5 && runs === 1;`,
    prepare: 'tick++;',
    step: `(self.model.data.set(tick % ${READERS}, tick), self.total())`,
    heavy: true,
  };
}

function heapForTotal(title: string, amount: string): Row {
  const items = 'Array.from({ length: 100_000 }, (_, id) => ({ id, price: 2, count: 1 }))';
  return besidePeers(title, 'MB', (library) =>
    printing(
      library,
      `${library.declare('Cart', { items }, `self.items.reduce((sum, item) => sum + ${amount}, 0)`)}
      const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
      // The promises of the mixed program settle first.
      await new Promise(setImmediate);
      const before = used();
      const self = (globalThis.kept = new Cart());
      if (${library.value} !== 200_000) throw new Error('The total is wrong.');
      console.log((used() - before) / 1e6);`,
    ),
  );
}

export const KEYS: Section = {
  title: 'Readers of one key',
  rows: [
    reruns(
      '`set` one key of a `Map`',
      `new Map(${PAIRS})`,
      'self.data.get(key)',
      'self.data.set(7, 1)',
    ),
    reruns('add an item to a `Set`', 'new Set()', 'self.data.has(key)', 'self.data.add(7)'),
    reruns(
      'assign one index of an array',
      `${PAIRS}.map(() => 0)`,
      'self.data[key]',
      'self.data[7] = 1',
    ),
    reruns(
      'change a property that none of them read',
      '{ a: 1, b: 1 }',
      'self.data.a + key',
      'self.data.b = 2',
    ),
    reruns(
      'change a value, where they read `Object.keys`',
      '{ a: 1 }',
      'Object.keys(self.data).length + key',
      'self.data.a = 2',
    ),
    reruns(
      'a getter that they read gives the same object again, with `equals`',
      '{ step: 0 }',
      'read(theme).size + key',
      'self.data.step++',
      ({ stable }) =>
        `${stable} const small = { size: 1 }, theme = stable(() => (self.data.step < 5 ? small : { size: 2 }));`,
    ),
    compare('one key written, then 5,000 readers read', writeAndReadAll, ours, [[PEERS, 1.2]]),
    heapForTotal('heap for a total over 100,000 rows', 'item.price'),
    heapForTotal('the same, reading two properties of each', 'item.price * item.count'),
  ],
};
