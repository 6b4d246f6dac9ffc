import type { Build } from './program.ts';

export const HOUR = 3_600_000;

/** One way to cache a member called `value`. */
export interface Variant extends Pick<Build, 'decorators'> {
  label: string;
  imports?: string;
  /** Class members, given the expression to cache, a method's parameters and a field that never changes. */
  members(compute: string, parameters?: string[], field?: string): string;
  /** If the value is computed during construction: what the constructor does for that. */
  eager?(compute: string): string;
}

const head = (parameters?: string[]): string =>
  parameters ? `value(${parameters})` : 'get value()';

const decorated =
  (decorator: string): Variant['members'] =>
  (compute, parameters) =>
    `${decorator} ${head(parameters)} { return ${compute}; }`;

export function ours(options?: string, decorators?: Variant['decorators']): Variant {
  return {
    label: decorators ? `cachedprop, uncompiled ${decorators}` : 'cachedprop',
    imports: `import { cached } from 'cachedprop';`,
    decorators,
    members: decorated(options ? `@cached(${options})` : '@cached'),
  };
}

export const byHand: Variant = {
  label: 'hand-written',
  members: (compute, parameters) =>
    `#value; ${head(parameters)} { return this.#value ??= ${compute}; }`,
};

/** `??=` would compute `undefined` again. */
export const flagByHand: Variant = {
  ...byHand,
  members: (compute) => `#value; #known = false;
    get value() {
      if (!this.#known) { this.#value = ${compute}; this.#known = true; }
      return this.#value;
    }`,
};

export const oursEager: Variant = {
  ...ours(),
  imports: `import { eager } from 'cachedprop';`,
  members: decorated('@eager'),
  eager: () => '',
};

export const oursProfiled: Variant = {
  ...ours(),
  label: 'cachedprop, profiled',
  imports: `${ours().imports} import { profile } from 'cachedprop/testing'; globalThis.profiler = profile();`,
};

export const eagerByHand: Variant = {
  ...byHand,
  members: () => '#value; get value() { return this.#value; }',
  eager: (compute) => `this.#value = ${compute};`,
};

export const mapByHand: Variant = {
  label: 'hand-written Map',
  members: (compute) => `#cache = new Map();
    value(a) {
      let value = this.#cache.get(a);
      if (value === undefined) this.#cache.set(a, value = ${compute});
      return value;
    }`,
};

export const clockByHand: Variant = {
  label: 'hand-written with `Date.now()`',
  members: (compute) => `#value; #until = 0;
    get value() {
      const now = Date.now();
      if (now >= this.#until) { this.#value = ${compute}; this.#until = now + ${HOUR}; }
      return this.#value;
    }`,
};

/** The least that expiry can cost without a timer. */
export const mapAndClock: Variant = {
  label: 'hand-written Map and `Date.now()`',
  members: (compute) => `#cache = new Map();
    value(a) {
      let entry = this.#cache.get(a);
      if (!(Date.now() < entry?.until)) this.#cache.set(a, entry = { value: ${compute}, until: Date.now() + 1e7 });
      return entry.value;
    }`,
};

export const lazyGetter: Variant = {
  label: 'lazy-get-decorator',
  imports: `import { LazyGetter } from 'lazy-get-decorator';`,
  decorators: 'standard',
  members: decorated('@LazyGetter()'),
};

/** A library that takes one key gets the cheapest one that tells the arguments apart. */
const joined = (parameters: string[]): string => parameters.join(` + ',' + `);

export const fastMemoize: Variant = {
  label: 'fast-typescript-memoize',
  imports: `import { Memoize } from 'fast-typescript-memoize';`,
  decorators: 'legacy',
  members: decorated('@Memoize()'),
};

export const memoizee = (options: string = ''): Variant => ({
  label: 'memoizee',
  imports: `import memoizee from 'memoizee';`,
  members: (compute, parameters = []) =>
    `value = memoizee((${parameters}) => (${compute}), { primitive: true, ${options} });`,
});

export const lruCache = (options: string): Variant => ({
  label: 'lru-cache',
  imports: `import { LRUCache } from 'lru-cache';`,
  members: (compute, parameters = []) => `#cache = new LRUCache({ ${options} });
    value(${parameters}) {
      const key = ${joined(parameters)};
      let value = this.#cache.get(key);
      if (value === undefined) this.#cache.set(key, value = ${compute});
      return value;
    }`,
});

export const oursWithDeps: Variant = {
  ...ours(),
  members: (compute) =>
    `x = 1; y = 2; ${decorated('@cached({ deps: (self) => [self.x, self.y] })')(compute)}`,
};

export const oursWithOneDep: Variant = {
  ...ours(),
  members: (compute, _, field) =>
    decorated(`@cached({ deps: (self) => [self.${field}] })`)(compute),
};

export const mobx: Variant = {
  label: 'MobX',
  imports: `import { computed, observable } from 'mobx';`,
  // Without `keepAlive`, a computed value that nothing observes is not cached.
  members: (compute) => `x = observable.box(1); y = observable.box(2);
    #value = computed(() => (this.x.get(), this.y.get(), ${compute}), { keepAlive: true });
    get value() { return this.#value.get(); }`,
};

export const preact: Variant = {
  label: 'Preact signals',
  imports: `import { computed, signal } from '@preact/signals-core';`,
  members: (compute) => `x = signal(1); y = signal(2);
    #value = computed(() => (this.x.value, this.y.value, ${compute}));
    get value() { return this.#value.value; }`,
};
