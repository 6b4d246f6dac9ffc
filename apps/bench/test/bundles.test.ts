import { expect, test } from 'vitest';
import {
  BUNDLERS,
  WHOLE_API,
  remainsOfUnused,
  sizeOf,
  withGetters,
  withOption,
} from '../src/bundles.ts';

test('one bare getter with its runtime fits in 1.6 kB', async () => {
  expect((await sizeOf(withGetters(1))).gzipped).toBeLessThanOrEqual(1600);
});

test.each(['name', 'ttl', 'deps', 'around', 'dispose', 'onDelete'])(
  'a getter with %s fits in 3.6 kB',
  async (name) => {
    expect((await sizeOf(withOption(name))).gzipped).toBeLessThanOrEqual(3600);
  },
);

test('a further getter adds at most 330 bytes', async () => {
  const [one, many] = await Promise.all([1, 21].map((count) => sizeOf(withGetters(count))));
  expect((many.minified - one.minified) / 20).toBeLessThanOrEqual(330);
});

// The target is 6 kB, and docs/performance.md says why it is missed. This keeps it from growing.
test('the whole API fits in 24.1 kB', async () => {
  expect((await sizeOf(WHOLE_API)).gzipped).toBeLessThanOrEqual(24_100);
});

test.each(Object.keys(BUNDLERS))('%s drops unused classes and the runtime', async (bundler) => {
  expect(await remainsOfUnused(bundler)).toMatch(
    /^(\w+ used="kept";)?console\.log\((used|"kept")\);$/,
  );
});
