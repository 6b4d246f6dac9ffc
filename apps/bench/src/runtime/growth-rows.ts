// Jobs that run once, at two sizes, to show how their cost grows.
import type { Row, Section } from '../row.ts';
import { numberFrom, once, scratchFile, type Subject } from '../subject.ts';
import { compileMixed } from './mixed.ts';
import { mobx, tracked, type Models } from './models.ts';

interface Job {
  /** Declares `prepare(size)`. That gives the work, which says whether its results were right. */
  source: string;
  unit: 'ms' | 'MB';
  /** The size of five runs that warm the engine up. Left out, if one run would slow the next. */
  warmUp?: number;
}

function running(label: string, { source, unit, warmUp }: Job, size: number): Subject {
  const reading =
    unit === 'ms' ? 'performance.now()' : '(gc(), gc(), process.memoryUsage().heapUsed / 1e6)';
  const program = `${source}
    async function measure(size) {
      const work = (globalThis.kept = prepare(size));
      // The promises of the mixed program settle first.
      await new Promise(setImmediate);
      const before = ${reading};
      if (!(await work())) throw new Error('The job gave a wrong result.');
      return ${reading} - before;
    }
    const size = process.argv[2] === 'true' ? ${size / 10} : ${size};
    ${warmUp ? `for (let run = 0; run < 5; run++) await measure(${warmUp});` : ''}
    console.log(await measure(size));`;
  const script = once(() => scratchFile(compileMixed(program, {})));
  return { label, measure: (quick) => numberFrom(script(), String(quick)) };
}

function tenTimes(title: string, job: Job, size: number, limit: number = 12): Row {
  return {
    title,
    unit: job.unit,
    ours: running('cachedprop', job, size),
    targets: [{ peers: [running('a tenth', job, size / 10)], limit }],
    ...(job.unit === 'MB' && { rounds: 0 }),
  };
}

const frames: Job = {
  unit: 'MB',
  source: `import { cached, tracked } from 'cachedprop';
    class Film {
      @tracked accessor speed = 1;
      @cached({ max: 10 }) frame(at) {
        return new Array(10_000).fill((at ? this.frame(at - 1)[0] : 0.5) + this.speed);
      }
    }
    function prepare(size) {
      const film = new Film();
      return () => {
        for (let at = 0; at < size; at++) film.frame(at);
        return film.frame(size - 1)[0] === size + 0.5;
      };
    }`,
};

const assignments: Job = {
  unit: 'ms',
  warmUp: 500,
  source: `import { cached, tracked } from 'cachedprop';
    class Draft { @tracked accessor text = 0; }
    class Editor {
      @tracked accessor draft = new Draft();
      @cached({ onSet: 'store' }) get text() { return this.draft.text; }
      set text(text) { this.draft = new Draft(); this.draft.text = text; }
    }
    const prepare = (size) => () => {
      const editor = new Editor();
      for (let text = 1; text <= size; text++) editor.text = text;
      return editor.text === size && (editor.draft.text = -1, editor.text === -1);
    };`,
};

const ledger = ({ imports, declare }: Models): Job => ({
  unit: 'ms',
  warmUp: 500,
  source: `${imports}
    ${declare('Line', { amount: '1' }, '(self.before?.value ?? 0) + self.amount')}
    ${declare('Ledger', { last: 'undefined' }, 'self.last.value')}
    const prepare = (size) => () => {
      const ledger = new Ledger();
      for (let count = 1; count <= size; count++) {
        const line = new Line();
        line.before = ledger.last;
        ledger.last = line;
        if (ledger.value !== count) return false;
      }
      return true;
    };`,
});

/** Each watch writes what the next one reads, and a field that one more watch reads. */
const relay: Job = {
  unit: 'ms',
  warmUp: 500,
  source: `import { tracked, watch } from 'cachedprop';
    class Cell { @tracked accessor value = 0; }
    function prepare(size) {
      const cells = Array.from({ length: size + 1 }, () => new Cell()), progress = new Cell();
      let shown;
      watch(() => progress.value, (value) => (shown = value));
      for (let at = 0; at < size; at++) {
        watch(() => cells[at].value, (value) => (progress.value++, (cells[at + 1].value = value)));
      }
      return async () => {
        cells[0].value = 1;
        await new Promise(setImmediate);
        return cells[size].value === 1 && shown === size;
      };
    }`,
};

const sharedMembers: Job = {
  unit: 'ms',
  source: `import { cached, invalidateShared } from 'cachedprop';
    let source = 1;
    function define() {
      class Service { @cached({ shared: true }) get value() { return source; } }
      return Service;
    }
    function prepare(size) {
      const services = Array.from({ length: size }, () => new (define())());
      const allAre = (value) => services.every((service) => service.value === value);
      allAre(source);
      source++;
      return () => {
        for (const service of services) invalidateShared(service.constructor);
        return allAre(source);
      };
    }`,
};

/** Each body takes some tenths of a millisecond, and each value has 40 hits. */
const suite: Job = {
  unit: 'ms',
  source: `import { cached } from 'cachedprop';
    import { detectStale } from 'cachedprop/testing';
    const rows = Array.from({ length: 20_000 }, (_, at) => at);
    function define() {
      class Report { @cached get count() { return rows.filter((row) => row % 3).length; } }
      return Report;
    }
    console.warn = () => {};
    const prepare = (size) => () => {
      detectStale();
      return Array.from({ length: size }, () => new (define())()).every((report) =>
        Array.from({ length: 41 }, () => report.count).every((count) => count === 13_333));
    };`,
};

const LEDGER = tenTimes('a ledger of 20,000 lines, read after each', ledger(tracked), 20_000);

export const GROWTH: Section = {
  title: 'Ten times the program',
  rows: [
    tenTimes('memory after 1,000 tracked results of 80 kB, with `max: 10`', frames, 1000, 2),
    tenTimes("10,000 assignments with `onSet: 'store'`", assignments, 10_000),
    {
      ...LEDGER,
      targets: [...LEDGER.targets, { peers: [running(mobx.label, ledger(mobx), 20_000)] }],
    },
    tenTimes('20,000 watches that each write to the next', relay, 20_000),
    tenTimes('`invalidateShared` on each of 2,000 classes', sharedMembers, 2000),
    // The budget is a time, so more rounds would only show it again.
    { ...tenTimes('1,500 members under `detectStale`', suite, 1500, 3), rounds: 0 },
  ],
};
