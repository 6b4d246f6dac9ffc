import { times } from '../subject.ts';
import { eachClass, type Program } from './program.ts';

export interface Change {
  /** Where the value is dropped: by a setter, in a method, or by the code that uses the class. */
  from: 'setter' | 'inside' | 'outside';
  /** Every member is dropped, and not one by its name. */
  all?: boolean;
  /** Subclasses below the class that has the getter, each with a cached getter of its own. */
  depth?: number;
  /** Further cached getters in that class. */
  others?: number;
}

/** Changing what a getter reads, dropping its value and reading it again. */
export function changing(change: Change, byHand: boolean): Program {
  const { all, depth = 0, others = 0 } = change;
  // A private field can only be cleared from its class, so by hand a method does it.
  const from = byHand && change.from === 'outside' ? 'inside' : change.from;
  const getter = (name: string, compute: string): string =>
    byHand
      ? `#${name}; get ${name}() { return this.#${name} ??= ${compute}; }`
      : `@cached get ${name}() { return ${compute}; }`;
  const clear = (name: string): string => `this.#${name} = undefined;`;
  const invalidate = (self: string): string => `invalidate(${self}${all ? '' : `, 'value'`})`;

  const names = times(others, (index) => `other${index}`);
  const drop = byHand
    ? ['value', ...(all ? names : [])].map(clear).join(' ')
    : from === 'inside'
      ? `${invalidate('this')};`
      : '';
  const changer = {
    setter: `set value(seed) { this.seed = seed; ${drop} }`,
    inside: `update(seed) { this.seed = seed; ${drop} }`,
    outside: '',
  }[from];
  const apply = (seed: string): string =>
    ({
      setter: `self.value = ${seed}`,
      inside: `self.update(${seed})`,
      outside: `self.seed = ${seed}, ${invalidate('self')}`,
    })[from];

  const declare = (index: number): string => {
    const nameAt = (level: number): string =>
      level === depth ? `C${index}` : `C${index}_${level}`;
    const subclasses = times(depth, (level) => {
      const name = `level${level}`;
      const update = byHand && all ? `update(seed) { super.update(seed); ${clear(name)} }` : '';
      return `class ${nameAt(level + 1)} extends ${nameAt(level)} { ${getter(name, 'this.seed')} ${update} }`;
    });
    return `class ${nameAt(0)} {
        field${index} = 0;
        constructor(seed) { this.seed = seed; }
        ${getter('value', `this.seed + ${index}`)}
        ${names.map((name) => getter(name, 'this.seed')).join('\n')}
        ${changer}
      }
      ${subclasses.join('\n')}`;
  };

  return {
    label: byHand ? 'hand-written' : 'cachedprop',
    setup: `${byHand ? '' : `import { cached, invalidate } from 'cachedprop';`} ${eachClass(declare)}`,
    check: `const self = new Class(1), first = self.value;
      self.seed = 100;
      const kept = self.value;
      ${apply('5')};
      return first === 1 + index && kept === first && self.value === 5 + index;`,
    step: `(${apply('round & 255')}, self.value)`,
  };
}
