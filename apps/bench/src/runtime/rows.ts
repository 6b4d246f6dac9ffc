import type { Row, Section } from '../row.ts';
import { changing, type Change } from './changes.ts';
import { compare, faster, type Aim } from './compare.ts';
import { inChromium, inNode, onTheHeap, type Host } from './hosts.ts';
import { bytesPerGetter } from './memory.ts';
import { reading, type Job } from './reads.ts';
import * as variants from './variants.ts';
import type { Variant } from './variants.ts';

const { HOUR, byHand, fastMemoize, lruCache, memoize, memoizee, ours, typescriptMemoize } =
  variants;

const GETTER_LIBRARIES = [variants.lazyGetter, typescriptMemoize(), fastMemoize];
const METHOD_LIBRARIES = [
  typescriptMemoize(),
  fastMemoize,
  memoize(),
  memoizee(),
  lruCache('max: 100'),
];

const row = (title: string, job: Job, variant: Variant, aims: Aim<Variant>[], host?: Host): Row =>
  compare(title, (each) => reading(job, each), variant, aims, host);

/** A row for numbers as values and a row for objects. */
function rows(
  title: string,
  job: Omit<Job, 'values'>,
  variant: Variant,
  aims: Aim<Variant>[],
  chart?: string,
  host: Host = inNode,
): Row[] {
  return (['numbers', 'objects'] as const).map((values) => ({
    ...row(`${title}, ${values}`, { ...job, values }, variant, aims, host),
    ...(values === 'objects' && { chart, summary: chart }),
  }));
}

/** `new` and the first read of a number: its time, and the bytes that the instance then holds. */
function timeAndBytes(
  title: string,
  job: Partial<Job>,
  [variant, peer]: [Variant, Variant],
  [time, bytes]: [number, number],
): Row[] {
  const first = { ...FIRST_NUMBER, ...job };
  return [
    row(title, first, variant, [[[peer], time]]),
    row(`${title}, memory`, first, variant, [[[peer], bytes]], onTheHeap),
  ];
}

const HIT = { kind: 'hit' } as const;
const FIRST = { kind: 'first' } as const;
const FIRST_NUMBER = { ...FIRST, values: 'numbers' } as const;

function getters(host: Host, charted: boolean): Row[] {
  const first: Aim<Variant>[] = [[[byHand], 2], faster(GETTER_LIBRARIES, 10)];
  const chart = (name: string): string | undefined => (charted ? name : undefined);
  return [
    ...rows(
      'cached read',
      HIT,
      ours(),
      [[[byHand], 1.25], [GETTER_LIBRARIES]],
      chart('read a cached getter'),
      host,
    ),
    ...rows(
      'cached read, body of one addition',
      { ...HIT, trivial: true },
      ours(),
      [[[byHand], 1.25]],
      undefined,
      host,
    ),
    ...rows(
      'cached read with `dispose`',
      HIT,
      ours('{ dispose() {} }'),
      [[[byHand], 1.25]],
      undefined,
      host,
    ),
    ...rows(
      '`new` and first read',
      FIRST,
      ours(),
      first,
      chart('construct an object, and read a getter for the first time'),
      host,
    ),
    ...rows(
      '`new` and first read, derived class',
      { ...FIRST, derived: true },
      ours(),
      first,
      undefined,
      host,
    ),
  ];
}

const withArguments = (count: number): Omit<Job, 'values'> => ({ ...HIT, arguments: count });

const change = (title: string, job: Change, limit: number): Row =>
  compare(title, (byHand: boolean) => changing(job, byHand), false, [[[true], limit]]);

const SHAPES: Record<string, Partial<Change>> = {
  '': {},
  ', 10 classes deep': { depth: 9 },
  ', 50 members': { others: 49 },
};

export const RUNTIME: Section[] = [
  {
    title: 'Getters',
    rows: [
      ...getters(inNode, true),
      ...rows('`new` and first read with `dispose`', FIRST, ours('{ dispose() {} }'), [
        [[byHand], 5],
      ]),
      row(
        '`new` and first read with `dispose`, memory',
        FIRST_NUMBER,
        ours('{ dispose() {} }'),
        [[[byHand], 2.5]],
        onTheHeap,
      ),
      ...timeAndBytes(
        '`new` and first read with `deps`',
        {},
        [variants.oursWithOneDep, byHand],
        [5, 2.5],
      ),
      ...timeAndBytes(
        '`new` and first read with `ttl`',
        {},
        [ours(`{ ttl: ${HOUR} }`), byHand],
        [5, 2.5],
      ),
      row('`new` and first read of four getters', { ...FIRST_NUMBER, getters: 4 }, ours(), [
        [[byHand], 2],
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
      ...rows('`deps` hit, two dependencies', HIT, variants.oursWithDeps, [
        [[variants.mobx], 1],
        [[variants.preact]],
      ]),
      ...rows('cached read, ES2020 target', { ...HIT, target: 'ES2020' }, ours(), [[[byHand]]]),
      ...[false, true].map((derived): Row => ({
        title: `memory per instance and getter, ${derived ? 'derived' : 'base'} class`,
        unit: 'B',
        ours: bytesPerGetter(derived),
        targets: [{ limit: 8 }],
      })),
    ],
  },
  {
    title: 'Changes',
    rows: [
      change('assign through a setter, then read', { from: 'setter' }, 5),
      {
        ...change("`invalidate(this, 'x')`, then read", { from: 'inside' }, 5),
        summary: 'invalidate a getter in its class, then read',
      },
      change('`invalidate(this)`, then read', { from: 'inside', all: true }, 5),
      ...Object.entries(SHAPES).flatMap(([name, shape]) => [
        change(
          `\`invalidate(o, 'x')\` from outside${name}, then read`,
          { ...shape, from: 'outside' },
          25,
        ),
        change(
          `\`invalidate(o)\` from outside${name}, then read`,
          { ...shape, from: 'outside', all: true },
          25,
        ),
      ]),
    ],
  },
  { title: 'Getters in Chromium', rows: getters(inChromium, false) },
  {
    title: 'Methods',
    rows: [
      ...rows(
        'hit, one argument',
        withArguments(1),
        ours(),
        [[[variants.mapByHand], 1.5], faster(METHOD_LIBRARIES, 3)],
        'call a cached method with one argument',
      ),
      ...rows('hit, two arguments', withArguments(2), ours(), [faster(METHOD_LIBRARIES, 1)]),
      ...rows('hit, three arguments', withArguments(3), ours(), [faster(METHOD_LIBRARIES, 1)]),
      ...rows('hit with `max`', withArguments(1), ours('{ max: 100 }'), [
        faster([memoizee('max: 100'), lruCache('max: 100')], 1),
      ]),
      ...rows('hit with `ttl`', withArguments(1), ours(`{ ttl: ${HOUR} }`), [
        faster(
          [
            typescriptMemoize(HOUR),
            memoize(`maxAge: ${HOUR}`),
            memoizee(`maxAge: ${HOUR}`),
            lruCache(`max: 100, ttl: ${HOUR}`),
          ],
          1,
        ),
        [[variants.mapAndClock]],
      ]),
      ...timeAndBytes(
        '`new` and first call, no arguments',
        { arguments: 0 },
        [ours(), byHand],
        [5, 2],
      ),
      ...timeAndBytes(
        '`new` and first call, one argument',
        { arguments: 1 },
        [ours(), variants.mapByHand],
        [2.5, 1.5],
      ),
    ],
  },
  {
    title: 'Without the plugin',
    rows: (['standard', 'legacy'] as const).flatMap((decorators) => [
      ...rows(`cached read, ${decorators}`, HIT, ours(undefined, decorators), [[[fastMemoize], 1]]),
      ...rows(`\`new\` and first read, ${decorators}`, FIRST, ours(undefined, decorators), [
        [[fastMemoize], 1],
      ]),
    ]),
  },
];
