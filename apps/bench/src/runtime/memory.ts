import { numberFrom, once, scratchFile, times, type Subject } from '../subject.ts';
import { compileMixed } from './mixed.ts';

const GETTERS = 4;

/** The bytes that each bare getter adds to an instance, once it has been read. */
export function bytesPerGetter(derived: boolean): Subject {
  const head = derived ? 'extends Base {' : '{ seed = 1;';
  const source = `import { cached } from 'cachedprop';
    class Base { seed = 1; }
    class Plain ${head} ${times(GETTERS, (index) => `get g${index}() { return this.seed; }`).join(' ')} }
    class Cached ${head} ${times(GETTERS, (index) => `@cached get g${index}() { return this.seed; }`).join(' ')} }
    function bytesOf(Class) {
      const all = new Array(500_000).fill(null);
      gc();
      const before = process.memoryUsage().heapUsed;
      for (let index = 0; index < all.length; index++) {
        const self = all[index] = new Class();
        globalThis.sink = ${times(GETTERS, (index) => `self.g${index}`).join(' + ')};
      }
      gc();
      return (process.memoryUsage().heapUsed - before) / all.length;
    }
    // The promises of the mixed program settle first.
    await new Promise(setImmediate);
    console.log((bytesOf(Cached) - bytesOf(Plain)) / ${GETTERS});`;
  const script = once(() => scratchFile(compileMixed(source, {})));
  return { label: 'cachedprop', measure: () => numberFrom(script()) };
}
