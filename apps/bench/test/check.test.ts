import { expect, test, vi } from 'vitest';
import { inNode, onTheHeap } from '../src/runtime/hosts.ts';
import { reading } from '../src/runtime/reads.ts';
import { byHand, lazyGetter, ours } from '../src/runtime/variants.ts';

// Each compiles, bundles and runs a program.
vi.setConfig({ testTimeout: 30_000 });

test.each([
  ['does nothing', undefined, { ...lazyGetter, decorators: 'legacy' }],
  ['ignores an argument', 2, ours('{ key: (a) => a }')],
])('a variant that %s is not timed', (_, count, variant) => {
  const subject = inNode(reading({ kind: 'hit', values: 'numbers', arguments: count }, variant));
  expect(() => subject.measure(true)).toThrow('does not cache, or mixes up results');
});

test.each([
  ['cachedprop', ours(), 'function'],
  ['a peer', byHand, 'undefined'],
])('the other classes run first only beside cachedprop: %s', (_, variant, type) => {
  const program = reading({ kind: 'hit', values: 'numbers' }, variant);
  const check = `return typeof globalThis.mixed?.[0].times === '${type}';`;
  // A program whose check fails gives no figure. The figure itself is noise in so short a run.
  expect(() => onTheHeap({ ...program, check }).measure(true)).not.toThrow();
});
