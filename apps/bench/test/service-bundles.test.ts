import { rewrite } from '@cachedprop/swc';
import { expect, test } from 'vitest';
import { minified } from '../src/bundles.ts';

function bundleWith(options) {
  const source = `import { byValue, cached } from 'cachedprop';
    export class Api { @cached({ store, shared: true, ttl: 5, ${options} }) async find(a) { return a; } }`;
  return minified(rewrite(source, { filename: 'a.js' }).code);
}

function inMemory(options) {
  const source = `import { cached } from 'cachedprop';
    export class Api { @cached({ ${options} }) find(a) { return a; } }`;
  return minified(rewrite(source, { filename: 'a.js' }).code);
}

test('tags and maxSize are only in the bundles that use them, and bring no store', async () => {
  const both = await inMemory('tags: [], maxSize: 1, sizeOf');
  expect(both).toMatch(/a tag must be/);
  expect(both).toMatch(/Return a number from 0/);
  expect(both).not.toMatch(/cachedprop:1:|the store/);
  expect(await inMemory('max: 1, ttl: 1')).not.toMatch(/tags|sizeOf/);
});

test.each([
  ['abortable: true', 'AbortController'],
  ['errorTtl: 5', 'AbortError'],
  ['equals', 'promises are never compared'],
])('a member in memory carries { %s } only if it uses it', async (option, text) => {
  expect(await inMemory(option)).toContain(text);
  expect(await inMemory('max: 1, ttl: 1, key, dispose, tags: []')).not.toContain(text);
});

// Each is known by a text that a minifier must keep.
test.each([
  ['codec', 'did not make a string'],
  ['stale: 5', 'needs a promise'],
  ['tags: []', 'cachedprop:1:tag:'],
  ['abortable: true', 'AbortController'],
  ['errorTtl: 5', 'AbortError'],
  ['key: byValue', 'holds itself'],
])('a member with a store carries { %s } only if it uses it', async (option, text) => {
  expect(await bundleWith(option)).toContain(text);
  expect(await bundleWith('')).not.toContain(text);
});
