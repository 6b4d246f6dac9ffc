import { expect, test } from 'vitest';
import { inNode } from '../src/runtime/hosts.ts';
import { reading } from '../src/runtime/reads.ts';
import { lazyGetter, ours } from '../src/runtime/variants.ts';

test.each([
  ['does nothing', undefined, { ...lazyGetter, decorators: 'legacy' }],
  ['ignores an argument', 2, ours('{ key: (a) => a }')],
])('a variant that %s is not timed', (_, count, variant) => {
  const subject = inNode(reading({ kind: 'hit', values: 'numbers', arguments: count }, variant));
  expect(() => subject.measure(true)).toThrow('does not cache, or mixes up results');
});
