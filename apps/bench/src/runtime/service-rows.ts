import type { Section } from '../row.ts';
import { compare, faster } from './compare.ts';
import { RING, eachClass, type Program } from './program.ts';
import { reading, type Job } from './reads.ts';
import { HOUR, mapAndClock, mapByHand, memoizee, ours, type Variant } from './variants.ts';

/** Classes with the method `value(a)`, which is called with each key in turn. */
function calling(
  variant: Variant,
  compute: string,
  rest: Pick<Program, 'check' | 'step' | 'async'>,
): Program {
  const members = variant.members(compute, ['a']);
  return {
    label: variant.label,
    setup: `${variant.imports ?? ''}
      ${eachClass((index) => `class C${index} { constructor(seed) { this.id = ${index * 1000} + seed; this.seed = seed; } ${members} }`)}`,
    prepare: `const key = (round >> 4) % ${RING};`,
    ...rest,
  };
}

/** Each call has a new object, so that no variant can answer by identity. */
const query = (page: string): string => `self.value({ page: ${page}, sort: 'name', open: true })`;

const byContent = (variant: Variant): Program =>
  calling(variant, 'this.seed + a.page', {
    check: `const self = new Class(1), first = ${query('1')};
      self.seed = 100;
      return first === 2 && ${query('2')} === 102 && ${query('1')} === 2;`,
    step: query('key'),
  });

const byValue: Variant = {
  ...ours('{ key: byValue }'),
  imports: `import { byValue, cached } from 'cachedprop';`,
};

const byJson: Variant = {
  ...ours('{ key: (a) => JSON.stringify(a) }'),
  label: '`JSON.stringify` as the key',
};

const normalised: Variant = {
  label: 'memoizee, normaliser',
  imports: `import memoizee from 'memoizee';`,
  members: (compute) =>
    `value = memoizee((a) => ${compute}, { normalizer: (args) => JSON.stringify(args[0]) });`,
};

const inFlight = (variant: Variant): Program =>
  calling(variant, 'Promise.resolve(this.seed + a)', {
    check: `const self = new Class(1), first = self.value(1);
      self.seed = 100;
      const joined = self.value(1);
      return await first === 2 && await joined === 2 && await self.value(1) === 101;`,
    step: 'await self.value(key)',
    async: true,
  });

const inFlightByHand: Variant = {
  label: 'hand-written Map',
  members: (compute) => `#pending = new Map();
    value(a) {
      let promise = this.#pending.get(a);
      if (!promise) {
        const forget = () => this.#pending.delete(a);
        this.#pending.set(a, promise = ${compute});
        promise.then(forget, forget);
      }
      return promise;
    }`,
};

const stored = (variant: Variant): Program =>
  calling(variant, '{ n: this.seed + a }', {
    check: `const self = new Class(500), twin = new Class(500);
      twin.seed = 0;
      const first = await self.value(1);
      await new Promise(setImmediate);
      return first.n === 501 && (await twin.value(1)).n === 501 && (await twin.value(2)).n === 2;`,
    step: '(await self.value(key)).n',
    async: true,
  });

const replaced = (variant: Variant): Program =>
  calling(variant, '{ n: this.seed + a }', {
    check: `const self = new Class(500);
      await self.value(1);
      self.seed = 0;
      const kept = await self.value(1);
      return kept.n === 501 && await self.forget(1) && (await self.value(1)).n === 1;`,
    step: '(await self.forget(key), await self.value(key)).n',
    async: true,
  });

const withStore: Variant = {
  label: 'cachedprop',
  imports: `import { cacheOf, cached } from 'cachedprop'; const store = new Map();`,
  members: (compute) => `forget(a) { return cacheOf(this, 'value').delete(a); }
    @cached({ store, shared: (self) => self.id }) async value(a) { return ${compute}; }`,
};

const storeByHand: Variant = {
  label: 'hand-written',
  imports: 'const store = new Map();',
  members: (compute) => `forget(a) { return store.delete('value:' + this.id + ':' + a); }
    async value(a) {
      const key = 'value:' + this.id + ':' + a, text = await store.get(key);
      if (text !== undefined) return JSON.parse(text);
      const value = ${compute};
      await store.set(key, JSON.stringify(value));
      return value;
    }`,
};

const memoized: Variant = {
  label: 'cachedprop',
  imports: `import { memoize } from 'cachedprop';`,
  members: (compute) => `value = memoize((a) => ${compute});`,
};

const hit =
  (values: Job['values']) =>
  (variant: Variant): Program =>
    reading({ kind: 'hit', values, arguments: 1 }, variant);

export const SERVICES: Section = {
  title: 'Services',
  rows: [
    compare('`memoize(fn)` hit', hit('numbers'), memoized, [[[mapByHand]], faster([memoizee()])]),
    compare('`byValue` hit, an object of three properties', byContent, byValue, [
      [[byJson], 1],
      [[normalised]],
    ]),
    compare('hit with `stale`', hit('promises'), ours(`{ ttl: ${HOUR}, stale: ${HOUR} }`), [
      [[mapAndClock]],
    ]),
    compare('miss with `ttl: 0`, awaited', inFlight, ours('{ ttl: 0 }'), [[[inFlightByHand]]]),
    compare('hit in a `store` in memory, awaited', stored, withStore, [[[storeByHand]]]),
    compare('delete from that `store`, then read', replaced, withStore, [[[storeByHand]]]),
  ],
};
