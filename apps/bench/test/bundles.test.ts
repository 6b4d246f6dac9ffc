import { expect, test } from 'vitest';
import { BUNDLERS, WHOLE_API, remainsOfUnused, sizeOf, withGetters } from '../src/bundles.ts';

test('one bare getter with its runtime fits in 1.5 kB', async () => {
  expect((await sizeOf(withGetters(1))).gzipped).toBeLessThanOrEqual(1500);
});

// The target is 6 kB, and docs/performance.md says why it is missed. This keeps it from growing.
test('the whole API fits in 11.4 kB', async () => {
  expect((await sizeOf(WHOLE_API)).gzipped).toBeLessThanOrEqual(11_400);
});

test.each(Object.keys(BUNDLERS))('%s drops unused classes and the runtime', async (bundler) => {
  expect(await remainsOfUnused(bundler)).toMatch(
    /^(\w+ used="kept";)?console\.log\((used|"kept")\);$/,
  );
});
