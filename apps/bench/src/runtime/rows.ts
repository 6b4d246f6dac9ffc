import type { Row, Section } from '../row.ts';
import { inChromium, inNode, type Host } from './hosts.ts';
import { bytesPerGetter } from './memory.ts';
import type { Job } from './program.ts';
import * as variants from './variants.ts';
import type { Variant } from './variants.ts';

const { byHand, fastMemoize, lruCache, memoize, memoizee, ours, typescriptMemoize } = variants;

const HOUR = 3_600_000;
const GETTER_LIBRARIES = [variants.lazyGetter, typescriptMemoize(), fastMemoize];
const METHOD_LIBRARIES = [
  typescriptMemoize(),
  fastMemoize,
  memoize(),
  memoizee(),
  lruCache('max: 100'),
];

type Aim = [peers: Variant[], limit?: number, speedUp?: boolean];

const faster = (peers: Variant[], limit?: number): Aim => [peers, limit, true];

/** A row for numbers as values and a row for objects. */
function rows(
  title: string,
  job: Omit<Job, 'values'>,
  variant: Variant,
  aims: Aim[],
  chart?: string,
  host: Host = inNode,
): Row[] {
  return (['numbers', 'objects'] as const).map((values) => {
    const subject = (each: Variant): Row['ours'] => host({ ...job, values }, each);
    return {
      title: `${title}, ${values}`,
      unit: 'ns',
      ours: subject(variant),
      targets: aims.map(([peers, limit, speedUp]) => ({
        peers: peers.map(subject),
        limit,
        speedUp,
      })),
      chart: values === 'objects' ? chart : undefined,
    };
  });
}

const HIT = { kind: 'hit' } as const;
const FIRST = { kind: 'first' } as const;

function getters(host: Host, charted: boolean): Row[] {
  const first: Aim[] = [[[byHand], 2], faster(GETTER_LIBRARIES, 10)];
  const chart = (name: string): string | undefined => (charted ? name : undefined);
  return [
    ...rows(
      'cached read',
      HIT,
      ours(),
      [[[byHand], 1.25], [GETTER_LIBRARIES]],
      chart('Cached read of a getter'),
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
    ...rows('`new` and first read', FIRST, ours(), first, chart('new and first read'), host),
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

export const RUNTIME: Section[] = [
  {
    title: 'Getters',
    rows: [
      ...getters(inNode, true),
      ...rows('`new` and first read with `dispose`', FIRST, ours('{ dispose() {} }'), [[[byHand]]]),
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
  { title: 'Getters in Chromium', rows: getters(inChromium, false) },
  {
    title: 'Methods',
    rows: [
      ...rows(
        'hit, one argument',
        withArguments(1),
        ours(),
        [[[variants.mapByHand], 1.5], faster(METHOD_LIBRARIES, 3)],
        'Method hit, one argument',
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
