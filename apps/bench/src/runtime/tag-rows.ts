import type { Section } from '../row.ts';
import { compare } from './compare.ts';
import { RING, eachClass, type Program } from './program.ts';
import { reading } from './reads.ts';
import { REDIS_ROWS } from './redis-rows.ts';
import { lruCache, ours, type Variant } from './variants.ts';

const hit = (variant: Variant): Program =>
  reading({ kind: 'hit', values: 'numbers', arguments: 1 }, variant);

const labelled = (label: string, variant: Variant): Variant => ({ ...variant, label });

/** Each step outdates all of an instance's entries, and computes one of them again. */
const invalidating = (entries: number): Program => ({
  label: `cachedprop, ${entries} entries`,
  setup: `import { cached, invalidateTags } from 'cachedprop';
    let made = 0;
    ${eachClass(
      (index) => `class C${index} {
        tag = 'owner:' + made++;
        constructor(seed) { this.seed = seed; for (let a = 0; a < ${entries}; a++) this.value(a); }
        @cached({ tags() { return [this.tag]; } }) value(a) { return this.seed + a; }
      }`,
    )}`,
  check: `const self = new Class(1);
    self.seed = 100;
    const kept = self.value(5);
    await invalidateTags(self.tag);
    return kept === 6 && self.value(5) === 105;`,
  step: '(await invalidateTags(self.tag), self.value(0))',
  async: true,
  heavy: true,
});

/** Every call has a new key, and the cache is full. */
const evicting = (variant: Variant): Program => ({
  label: variant.label,
  setup: `${variant.imports}
    ${eachClass(
      (index) => `class C${index} {
        next = 0;
        constructor(seed) { this.seed = seed; }
        ${variant.members('this.seed + a', ['a'])}
      }`,
    )}`,
  check: `const self = new Class(1);
    for (let a = 0; a < 200; a++) self.value(a);
    self.seed = 1000;
    return self.value(199) === 200 && self.value(0) === 1000;`,
  step: 'self.value(self.next++ % 100_000)',
});

const SIZE = `(n) => 1 + (n & 3)`;
const MAX_SIZE = 16 * RING;
const sized = ours(`{ maxSize: ${MAX_SIZE}, sizeOf: ${SIZE} }`);
const sizedPeer = lruCache(`maxSize: ${MAX_SIZE}, sizeCalculation: ${SIZE}`);

export const TAGS: Section = {
  title: 'Tags and sizes',
  rows: [
    compare('hit with `tags`', hit, ours(`{ tags: (a) => ['all', 'one:' + a] }`), [
      [[labelled('cachedprop, no options', ours())], 1.5],
      [[labelled('cachedprop, `name` only', ours(`{ name: 'value' }`))]],
    ]),
    compare('`invalidateTags` and one read, 1,000 entries', invalidating, 1000, [[[100], 1.5]]),
    ...REDIS_ROWS,
    compare('hit with `maxSize`', hit, sized, [[[sizedPeer], 1.5]]),
    compare('miss and eviction with `maxSize`', evicting, sized, [[[sizedPeer], 1.5]]),
  ],
};
