/** One way to give a class state, and values that follow it. */
export interface Signals {
  label: string;
  imports: string;
  field(name: string, initial: string): string;
  derived(name: string, compute: string): string;
}

export const tracked: Signals = {
  label: 'cachedprop',
  imports: `import { cached, tracked } from 'cachedprop';`,
  field: (name, initial) => `@tracked accessor ${name} = ${initial};`,
  derived: (name, compute) => `@cached get ${name}() { return ${compute}; }`,
};

interface Spelling {
  /** What follows a signal to read it. */
  read: string;
  /** What follows a signal to write `next` to it. */
  write: string;
}

/** The library's objects in private fields, behind accessors. `imports` names `signal` and `computed`. */
function library(label: string, imports: string, { read, write }: Spelling): Signals {
  const getter = (name: string): string => `get ${name}() { return this.#${name}${read}; }`;
  return {
    label,
    imports,
    field: (name, initial) =>
      `#${name} = signal(${initial}); ${getter(name)} set ${name}(next) { this.#${name}${write}; }`,
    derived: (name, compute) => `#${name} = computed(() => ${compute}); ${getter(name)}`,
  };
}

const VALUE: Spelling = { read: '.value', write: '.value = next' };

export const preact: Signals = library(
  'Preact signals',
  `import { computed, signal } from '@preact/signals-core';`,
  VALUE,
);

export const vue: Signals = library(
  'Vue',
  `import { computed, shallowRef as signal } from '@vue/reactivity';`,
  VALUE,
);

export const alien: Signals = library(
  'alien-signals',
  `import { computed, signal } from 'alien-signals';`,
  { read: '()', write: '(next)' },
);

/** The library's state, with our `computed` option in place of its own field and getter. */
export function throughOption(signals: Signals): Signals {
  return {
    ...signals,
    label: 'cachedprop',
    imports: `import { cached } from 'cachedprop'; ${signals.imports}`,
    derived: (name, compute) => `@cached({ computed }) get ${name}() { return ${compute}; }`,
  };
}
