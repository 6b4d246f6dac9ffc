/** One way to write an ordinary model, whose arrays are followed too. */
export interface Models {
  label: string;
  imports: string;
  /** Declares a class with these fields, and a cached `value` that `compute` gives from `self`. */
  declare(name: string, fields: Record<string, string>, compute?: string): string;
  /** Reads the `value` of `self`. */
  value: string;
  /** Calls `onChange` after `self.x` changes. */
  watch: string;
}

const declared = (fields: Record<string, string>, decorator: string = ''): string =>
  Object.entries(fields)
    .map(([name, initial]) => `${decorator} ${name} = ${initial};`)
    .join(' ');

const getter = (compute?: string, decorator: string = ''): string =>
  compute ? `${decorator} get value() { const self = this; return ${compute}; }` : '';

export const tracked: Models = {
  label: 'cachedprop',
  imports: `import { cached, tracked, watch } from 'cachedprop';`,
  declare: (name, fields, compute) =>
    `class ${name} { ${declared(fields, '@tracked')} ${getter(compute, '@cached')} }`,
  value: 'self.value',
  watch: 'watch(() => self.x, onChange)',
};

export const mobx: Models = {
  label: 'MobX',
  imports: `import { computed, makeObservable, observable, reaction } from 'mobx';
    // Without it, a computed value that nothing observes is not cached.
    const kept = computed({ keepAlive: true });`,
  declare(name, fields, compute) {
    const annotations = Object.keys(fields).map((field) => `${field}: observable`);
    return `class ${name} {
      ${declared(fields)} ${getter(compute)}
      constructor() { makeObservable(this, { ${annotations}, ${compute ? 'value: kept' : ''} }); }
    }`;
  },
  value: 'self.value',
  watch: 'reaction(() => self.x, onChange)',
};

export const vue: Models = {
  label: 'Vue',
  imports: `import { computed, reactive, watch } from '@vue/reactivity';`,
  declare: (name, fields, compute) => `class ${name} {
    ${declared(fields)}
    constructor() {
      const self = reactive(this);
      ${compute ? `this.value = computed(() => ${compute});` : ''}
      return self;
    }
  }`,
  value: 'self.value',
  watch: 'watch(() => self.x, onChange)',
};

/** Valtio caches a getter only in a snapshot, and only if it is an own property. */
export const valtio: Models = {
  label: 'Valtio',
  imports: `import { proxy, snapshot } from 'valtio/vanilla';
    import { subscribeKey } from 'valtio/vanilla/utils';`,
  declare(name, fields, compute) {
    const properties = Object.entries(fields).map(([field, initial]) => `${field}: ${initial}`);
    return `class ${name} { constructor() { return proxy({ ${properties}, ${getter(compute)} }); } }`;
  },
  value: 'snapshot(self).value',
  watch: `subscribeKey(self, 'x', onChange)`,
};
