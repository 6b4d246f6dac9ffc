import {
  BUNDLERS,
  OPTIONS,
  WHOLE_API,
  WITH_METHOD,
  WITH_MODEL,
  WITH_TRACKING,
  remainsOfUnused,
  sizeOf,
  uncompiled,
  withGetters,
  withMemoized,
  withOption,
} from '../bundles.ts';
import type { Row, Section } from '../row.ts';
import { loading } from './loading.ts';
import type { Shape } from './sources.ts';
import { compiling, viteBuild } from './subjects.ts';

/** About 2,000 lines, with 20 cached members. */
const FILE: Shape = { classes: 5, cached: 4, plain: 38 };

const SCALES = {
  members: [
    { classes: 1, cached: 200, plain: 0 },
    { classes: 1, cached: 2000, plain: 0 },
  ],
  classes: [
    { classes: 100, cached: 2, plain: 0 },
    { classes: 1000, cached: 2, plain: 0 },
  ],
  'file size': [FILE, { ...FILE, plain: 398 }],
} satisfies Record<string, [small: Shape, large: Shape]>;

function tenTimes(
  tool: 'rewrite' | 'babel',
  scaled: keyof typeof SCALES,
  what: 'time' | 'memory',
): Row {
  const [small, large] = SCALES[scaled];
  return {
    title: `${tool === 'babel' ? 'Babel' : '`rewrite`'}, ${scaled}, ${what}`,
    ours: compiling('ten times', tool, large, what),
    targets: [{ peers: [compiling('a tenth', tool, small, what)], limit: 12 }],
    ...(what === 'time' ? { unit: 'ms' } : { unit: 'MB', rounds: 0 }),
  };
}

function bytes(title: string, measure: () => Promise<number>, limit?: number): Row {
  return {
    title,
    unit: 'B',
    ours: { label: 'cachedprop', measure },
    targets: [{ limit }],
    rounds: 0,
  };
}

const gzipped = (title: string, source: string, limit?: number): Row =>
  bytes(`${title}, gzipped`, async () => (await sizeOf(source)).gzipped, limit);

/** The bytes that a feature adds to a bundle with one getter. */
const added = (feature: string, source: string, limit: number): Row =>
  bytes(
    `what ${feature} adds, gzipped`,
    async () => (await sizeOf(source)).gzipped - (await sizeOf(withGetters(1))).gzipped,
    limit,
  );

const oneOption = (name: string): Row =>
  gzipped(
    `one member with \`${name}\``,
    withOption(name),
    OPTIONS[name]![0].includes('store:') ? undefined : 5000,
  );

async function furtherGetter(kind: 'minified' | 'gzipped'): Promise<number> {
  return ((await sizeOf(withGetters(21)))[kind] - (await sizeOf(withGetters(1)))[kind]) / 20;
}

async function bytesOfUnused(bundler: string): Promise<number> {
  // All that should be left declares and logs one constant.
  return (await remainsOfUnused(bundler)).replace(
    /\w+ used="kept";|console\.log\((used|"kept")\);/g,
    '',
  ).length;
}

export const BUILD: Section[] = [
  {
    title: 'Bundle',
    rows: [
      {
        ...gzipped('one bare getter with its runtime', withGetters(1), 1800),
        summary: 'a bundle with one getter, gzipped',
      },
      gzipped('one bare getter without a plugin', uncompiled(withGetters(1))),
      bytes(
        'one bare getter without a plugin, minified',
        async () => (await sizeOf(uncompiled(withGetters(1)))).minified,
      ),
      gzipped('one bare method with its runtime', WITH_METHOD),
      ...Object.keys(OPTIONS).map(oneOption),
      added('tracking', WITH_TRACKING, 1200),
      added('tracking with `deep`, `watch` and `useTracked`', WITH_MODEL, 4000),
      gzipped('`memoize(fn)`, with the plugin', withMemoized(), 5500),
      gzipped('`memoize` with `ttl`, with the plugin', withMemoized('{ ttl: 5 }'), 6500),
      gzipped('`memoize` with every option', `export { memoize } from 'cachedprop';`),
      gzipped('the whole API and runtime', WHOLE_API, 6000),
      bytes('each further getter, minified', () => furtherGetter('minified'), 282),
      bytes('each further getter, gzipped', () => furtherGetter('gzipped')),
      ...Object.keys(BUNDLERS).map((name) =>
        bytes(`left of unused classes by ${name}`, () => bytesOfUnused(name), 0),
      ),
      {
        title: 'loading 500 classes of four getters, minified',
        unit: 'ms',
        ours: loading('cachedprop', {}),
        targets: [
          { peers: [loading('hand-written', 'by-hand')], limit: 2.5 },
          { peers: [loading('cachedprop, uncompiled standard', { decorators: 'standard' })] },
        ],
        rounds: 2,
      },
    ],
  },
  {
    title: 'Build',
    rows: [
      {
        title: 'Vite, 1,000 modules, none using cachedprop',
        unit: 'ms',
        ours: viteBuild('with the plugin', 'by-hand', true),
        targets: [{ peers: [viteBuild('no plugin', 'by-hand', false)], limit: 1.02 }],
        rounds: 3,
      },
      {
        title: 'Vite, 1,000 modules, 100 using cachedprop',
        summary: 'build 1,000 modules with Vite, 100 of them using cachedprop',
        unit: 'ms',
        ours: viteBuild('with the plugin', 'decorators', true),
        targets: [{ peers: [viteBuild('hand-written', 'by-hand', false)], limit: 1.5 }],
        rounds: 3,
      },
      {
        title: 'Babel, 2,000 lines, 20 cached members',
        unit: 'ms',
        ours: compiling('cachedprop', 'babel', FILE),
        targets: [{ peers: [compiling('decorators plugin', 'decorators', FILE)], limit: 0.9 }],
      },
      {
        title: 'the same beside another Babel plugin',
        unit: 'ms',
        ours: compiling('cachedprop', 'babelInCompany', FILE),
        targets: [{ peers: [compiling('decorators plugin', 'decorators', FILE)], limit: 0.9 }],
      },
      {
        title: '`rewrite` on the same file',
        unit: 'ms',
        ours: compiling('cachedprop', 'rewrite', FILE),
        targets: [{ peers: [compiling('`parseSync`', 'parseSync', FILE)], limit: 1.3 }],
      },
    ],
  },
  {
    title: 'Ten times the input',
    rows: (['rewrite', 'babel'] as const).flatMap((tool) => [
      tenTimes(tool, 'members', 'time'),
      tenTimes(tool, 'classes', 'time'),
      tenTimes(tool, 'file size', 'memory'),
    ]),
  },
];
