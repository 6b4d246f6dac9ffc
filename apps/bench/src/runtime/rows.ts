import type { Row, Section } from '../row.ts';
import { changing, type Change } from './changes.ts';
import { compare, faster, type Aim } from './compare.ts';
import { inChromium, onTheHeap, type Host } from './hosts.ts';
import { bytesPerGetter } from './memory.ts';
import { reading, type Job } from './reads.ts';
import * as variants from './variants.ts';
import type { Variant } from './variants.ts';

const { HOUR, byHand, fastMemoize, lazyGetter, lruCache, memoizee, ours } = variants;

const ONE_ARGUMENT: Aim<Variant>[] = [
  [[variants.mapByHand], 1.5],
  faster([memoizee(), lruCache('max: 100')], 3),
];

const row = (title: string, job: Job, variant: Variant, aims: Aim<Variant>[], host?: Host): Row =>
  compare(title, (each) => reading(job, each), variant, aims, host);

const ofObjects = (
  title: string,
  job: Omit<Job, 'values'>,
  variant: Variant,
  aims: Aim<Variant>[],
  host?: Host,
): Row => row(`${title}, objects`, { ...job, values: 'objects' }, variant, aims, host);

/** Draws a row in the chart, and puts it in the table that opens the page. */
const headline = (name: string, shown: Row): Row => ({ ...shown, chart: name, summary: name });

/** `new` and the first read of a number: its time, and the bytes that the instance then holds. */
function timeAndBytes(
  title: string,
  job: Partial<Job>,
  [variant, peer]: [Variant, Variant],
  [time, bytes]: [number | undefined, number],
  ...others: Aim<Variant>[]
): Row[] {
  const first = { ...FIRST_NUMBER, ...job };
  return [
    row(title, first, variant, [[[peer], time], ...others]),
    row(`${title}, memory`, first, variant, [[[peer], bytes]], onTheHeap),
  ];
}

const HIT = { kind: 'hit' } as const;
const FIRST = { kind: 'first' } as const;
const FIRST_NUMBER = { ...FIRST, values: 'numbers' } as const;

const FIRST_READ: Aim<Variant>[] = [[[byHand], 3], faster([lazyGetter], 10)];
const WITH_DISPOSE = ours('{ dispose() {} }');

const withArguments = (count: number): Omit<Job, 'values'> => ({ ...HIT, arguments: count });

const change = (title: string, job: Change, limit: number): Row =>
  compare(title, (byHand: boolean) => changing(job, byHand), false, [[[true], limit]]);

export const RUNTIME: Section[] = [
  {
    title: 'Getters',
    rows: [
      headline(
        'read a cached getter',
        ofObjects('cached read', HIT, ours(), [[[byHand], 1.1], [[lazyGetter]]]),
      ),
      row(
        'cached reads of 32 getters in a loop, four a class',
        { ...HIT, values: 'numbers', getters: 4 },
        ours(),
        [[[byHand], 1.4]],
      ),
      ofObjects('cached read, body of one addition', { ...HIT, trivial: true }, ours(), [
        [[byHand], 1.25],
      ]),
      ofObjects('cached read with `dispose`', HIT, WITH_DISPOSE, [[[byHand], 1.25]]),
      row('`new` and first read, numbers', FIRST_NUMBER, ours(), [
        [[byHand], 3],
        faster([fastMemoize], 9),
      ]),
      headline(
        'construct an object, and read a getter for the first time',
        ofObjects('`new` and first read', FIRST, ours(), FIRST_READ),
      ),
      ofObjects(
        '`new` and first read, derived class',
        { ...FIRST, derived: true },
        ours(),
        FIRST_READ,
      ),
      row('`new` and first read with `dispose`, numbers', FIRST_NUMBER, WITH_DISPOSE, [
        [[byHand], 6],
      ]),
      row(
        '`new` and first read with `dispose`, memory',
        FIRST_NUMBER,
        WITH_DISPOSE,
        [[[byHand], 2.5]],
        onTheHeap,
      ),
      ...timeAndBytes(
        '`new` and first read with `deps`',
        {},
        [variants.oursWithOneDep, byHand],
        [6, 2.5],
      ),
      ...timeAndBytes(
        '`new` and first read with `ttl`',
        {},
        [ours(`{ ttl: ${HOUR} }`), byHand],
        [undefined, 2.5],
        [[variants.clockByHand], 2],
      ),
      row('`new` and first read of four getters', { ...FIRST_NUMBER, getters: 4 }, ours(), [
        [[byHand], 12],
      ]),
      row('`new` and first read of a promise', { ...FIRST, values: 'promises' }, ours(), [
        [[byHand], 10],
      ]),
      row('`new` with an eager getter', FIRST_NUMBER, variants.oursEager, [
        [[variants.eagerByHand], 3],
      ]),
      row('cached read of `undefined`', { ...HIT, values: 'undefined' }, ours(), [
        [[variants.flagByHand], 3],
      ]),
      ofObjects('`deps` hit, two dependencies', HIT, variants.oursWithDeps, [
        [[variants.mobx], 1],
        [[variants.preact]],
      ]),
      ofObjects('cached read, ES2020 target', { ...HIT, target: 'ES2020' }, ours(), [[[byHand]]]),
      ...[false, true].map((derived): Row => ({
        title: `memory per instance and getter, ${derived ? 'derived' : 'base'} class`,
        unit: 'B',
        ours: bytesPerGetter(derived),
        targets: [{ limit: 8 }],
        rounds: 0,
      })),
    ],
  },
  {
    title: 'Changes',
    rows: [
      change('assign through a setter, then read', { from: 'setter' }, 8),
      {
        ...change("`invalidate(this, 'x')`, then read", { from: 'inside' }, 8),
        summary: 'invalidate a getter in its class, then read',
      },
      change('`invalidate(this)`, then read', { from: 'inside', all: true }, 8),
      change("`invalidate(o, 'x')` from outside, then read", { from: 'outside' }, 25),
      change('`invalidate(o)` from outside, then read', { from: 'outside', all: true }, 25),
      change(
        '`invalidate(o)` from outside, 10 classes deep, then read',
        { from: 'outside', all: true, depth: 9 },
        25,
      ),
      change(
        "`invalidate(o, 'x')` from outside, 50 members, then read",
        { from: 'outside', others: 49 },
        25,
      ),
    ],
  },
  {
    title: 'Getters in Chromium',
    rows: [
      ofObjects('cached read', HIT, ours(), [[[byHand], 1.25]], inChromium),
      ofObjects('`new` and first read', FIRST, ours(), [[[byHand], 3]], inChromium),
    ],
  },
  {
    title: 'Methods',
    rows: [
      row(
        'hit, one argument, numbers',
        { ...withArguments(1), values: 'numbers' },
        ours(),
        ONE_ARGUMENT,
      ),
      headline(
        'call a cached method with one argument',
        ofObjects('hit, one argument', withArguments(1), ours(), ONE_ARGUMENT),
      ),
      ofObjects('hit, two arguments', withArguments(2), ours(), [
        faster([lruCache('max: 100')], 1),
      ]),
      ofObjects('hit with `max`', withArguments(1), ours('{ max: 100 }'), [
        faster([lruCache('max: 100')], 1),
      ]),
      ofObjects('hit with `ttl`', withArguments(1), ours(`{ ttl: ${HOUR} }`), [
        faster([memoizee(`maxAge: ${HOUR}`)], 1),
        [[variants.mapAndClock]],
      ]),
      ...timeAndBytes(
        '`new` and first call, no arguments',
        { arguments: 0 },
        [ours(), byHand],
        [8, 2],
        faster([fastMemoize], 3),
      ).map((row, at) =>
        at ? row : { ...row, summary: 'construct an object, and call a method for the first time' },
      ),
      ...timeAndBytes(
        '`new` and first call, one argument',
        { arguments: 1 },
        [ours(), variants.mapByHand],
        [2.5, 1.5],
        faster([fastMemoize], 3),
      ),
    ],
  },
  {
    title: 'While `profile()` is on',
    rows: [
      ofObjects('cached read', HIT, variants.oursProfiled, [[[ours()]]]),
      ofObjects('`new` and first read', FIRST, variants.oursProfiled, [[[ours()]]]),
    ],
  },
  {
    title: 'Without the plugin',
    rows: (['standard', 'legacy'] as const).flatMap((decorators) => [
      ofObjects(`cached read, ${decorators}`, HIT, ours(undefined, decorators), [
        [[fastMemoize], 1],
      ]),
      ofObjects(`\`new\` and first read, ${decorators}`, FIRST, ours(undefined, decorators), [
        [[fastMemoize], 1],
      ]),
    ]),
  },
];
