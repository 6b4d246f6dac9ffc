import { minified } from '../bundles.ts';
import { compile, type Build } from '../runtime/program.ts';
import { numberFrom, once, scratchFile, times, type Subject } from '../subject.ts';

const [CLASSES, GETTERS] = [500, 4];

/** The milliseconds that a new process takes to parse and run a minified bundle of classes. */
export function loading(label: string, build: Build | 'by-hand'): Subject {
  const getter = (index: number): string =>
    build === 'by-hand'
      ? `#total${index}; get total${index}() { return this.#total${index} ??= this.seed + ${index}; }`
      : `@cached get total${index}() { return this.seed + ${index}; }`;
  const source = `import { cached } from 'cachedprop';
    ${times(CLASSES, (index) => `class C${index} { seed = ${index}; ${times(GETTERS, getter).join('\n')} }`).join('\n')}
    globalThis.classes = [${times(CLASSES, (index) => `C${index}`)}];`;
  const script = once(async () => {
    const code = await minified(compile(source, build === 'by-hand' ? {} : build));
    return scratchFile(
      `import { runInThisContext } from 'node:vm';
      const code = ${JSON.stringify(`(() => { 'use strict'; ${code} })()`)};
      const start = performance.now();
      runInThisContext(code);
      const took = performance.now() - start;
      const self = new classes[7](), first = self.total1;
      self.seed = 0;
      if (first !== 8 || self.total1 !== 8) throw new Error('The loaded classes do not cache.');
      console.log(took);`,
    );
  });
  return { label, measure: async () => numberFrom(await script()) };
}
