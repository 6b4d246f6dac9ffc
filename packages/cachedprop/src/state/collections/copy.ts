// A copy is made in two steps, so that it can hold itself.
import type { Contents } from './contents.ts';

export function emptyCopy(original: unknown, { kind }: Contents): object {
  if (kind !== 'Object') return Reflect.construct(globalThis[kind], []);
  return Object.getPrototypeOf(original) ? {} : Object.create(null);
}

export function fill(copy: object, { kind, parts }: Contents): void {
  for (let i = 0; i < parts.length; i += 2) {
    const key = parts[i];
    const value = parts[i + 1];
    if (kind === 'Map') (copy as Map<unknown, unknown>).set(key, value);
    else if (kind === 'Set') (copy as Set<unknown>).add(value);
    else if (key !== '__proto__') (copy as Record<string, unknown>)[key as string] = value;
    else {
      // Assigning this key would set the prototype.
      Object.defineProperty(copy, key, {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
    }
  }
}
