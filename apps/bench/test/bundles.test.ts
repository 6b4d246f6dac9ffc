import { expect, test } from 'vitest';
import {
  BUNDLERS,
  WHOLE_API,
  WITH_METHOD,
  remainsOfUnused,
  sizeOf,
  withGetters,
  withMemoized,
  withOption,
} from '../src/bundles.ts';

test('one bare getter with its runtime fits in 5.9 kB', async () => {
  expect((await sizeOf(withGetters(1))).gzipped).toBeLessThanOrEqual(5900);
});

test.each(['name', 'ttl', 'deps', 'around', 'dispose', 'onDelete'])(
  'a getter with %s fits in 7 kB',
  async (name) => {
    expect((await sizeOf(withOption(name))).gzipped).toBeLessThanOrEqual(7000);
  },
);

test.each(['', '{ ttl: 5 }'])(
  'memoize(fn, %s) is at most 300 bytes larger than a method with the same options',
  async (options) => {
    const method = await sizeOf(WITH_METHOD.replace('@cached', `@cached(${options})`));
    expect((await sizeOf(withMemoized(options))).gzipped).toBeLessThanOrEqual(method.gzipped + 300);
  },
);

test('a further getter adds at most 282 bytes', async () => {
  const [one, many] = await Promise.all([1, 21].map((count) => sizeOf(withGetters(count))));
  expect((many.minified - one.minified) / 20).toBeLessThanOrEqual(282);
});

test('the whole API fits in 46 kB', async () => {
  expect((await sizeOf(WHOLE_API)).gzipped).toBeLessThanOrEqual(46_000);
});

test.each(Object.keys(BUNDLERS))('%s drops unused classes and the runtime', async (bundler) => {
  expect(await remainsOfUnused(bundler)).toMatch(
    /^(\w+ used="kept";)?console\.log\((used|"kept")\);$/,
  );
});
