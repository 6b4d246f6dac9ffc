import { BUNDLERS, WHOLE_API, remainsOfUnused, sizeOf, withGetters } from '../bundles.ts';
import type { Row, Section } from '../row.ts';
import type { Shape } from './sources.ts';
import { compiling, viteBuild } from './subjects.ts';

/** About 2,000 lines, with 20 cached members. */
const FILE: Shape = { classes: 5, cached: 4, plain: 38 };

const SCALES: [what: string, small: Shape, large: Shape][] = [
  ['members', { classes: 1, cached: 200, plain: 0 }, { classes: 1, cached: 2000, plain: 0 }],
  ['classes', { classes: 100, cached: 2, plain: 0 }, { classes: 1000, cached: 2, plain: 0 }],
  ['file size', FILE, { ...FILE, plain: 398 }],
];

function bytes(title: string, measure: () => Promise<number>, limit?: number): Row {
  return {
    title,
    unit: 'B',
    ours: { label: 'cachedprop', measure },
    targets: [{ limit }],
    rounds: 0,
  };
}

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
      bytes(
        'one bare getter with its runtime, gzipped',
        async () => (await sizeOf(withGetters(1))).gzipped,
        1500,
      ),
      bytes(
        'the whole API and runtime, gzipped',
        async () => (await sizeOf(WHOLE_API)).gzipped,
        6000,
      ),
      bytes('each further getter, minified', () => furtherGetter('minified')),
      bytes('each further getter, gzipped', () => furtherGetter('gzipped')),
      ...Object.keys(BUNDLERS).map((name) =>
        bytes(`left of unused classes by ${name}`, () => bytesOfUnused(name), 0),
      ),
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
        rounds: 5,
      },
      {
        title: 'Vite, 1,000 modules, 100 using cachedprop',
        unit: 'ms',
        ours: viteBuild('with the plugin', 'decorators', true),
        targets: [{ peers: [viteBuild('hand-written', 'by-hand', false)], limit: 1.15 }],
        rounds: 5,
      },
      {
        title: 'Babel, 2,000 lines, 20 cached members',
        unit: 'ms',
        ours: compiling('cachedprop', 'babel', FILE),
        targets: [{ peers: [compiling('decorators plugin', 'decorators', FILE)], limit: 1 }],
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
    rows: (['rewrite', 'babel'] as const).flatMap((tool) =>
      SCALES.flatMap(([scaled, small, large]) =>
        (['time', 'memory'] as const).map((what): Row => ({
          title: `${tool === 'babel' ? 'Babel' : '`rewrite`'}, ${scaled}, ${what}`,
          unit: what === 'time' ? 'ms' : 'MB',
          ours: compiling('ten times', tool, large, what),
          targets: [{ peers: [compiling('a tenth', tool, small, what)], limit: 12 }],
        })),
      ),
    ),
  },
];
