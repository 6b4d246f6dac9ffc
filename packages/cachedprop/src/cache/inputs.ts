// An async body goes on reading its receiver and arguments after the call has returned. If the
// caller changes them meanwhile, the call has drifted: its result may belong to another key.
import type { CachedOptions } from '../types.ts';
import type { Declared } from './declared.ts';

type Called = Pick<Declared, 'argsFor'> & { policy?: CachedOptions };

export const DRIFTED =
  'the result was not kept, as what "shared", "key" or "deps" reads changed while it was computed. Pass a copy, or use another instance.';

/**
 * Notes a call's id, key and `deps`, and gives a test of whether they have changed since. Call it
 * once the body has returned its promise: what changed before that was the body's own doing.
 */
export function noteInputs(
  { policy, argsFor }: Called,
  self: unknown,
  args: unknown[],
): () => boolean {
  const { shared, key, deps } = policy!;
  const read = (): unknown[] | undefined => {
    try {
      const id = typeof shared === 'function' && shared(self);
      return [id, key?.apply(self, argsFor?.(args, key) ?? args), ...(deps?.(self) ?? [])];
    } catch {
      return undefined;
    }
  };
  const before = read();
  return () => {
    const now = read();
    return !now || now.length !== before?.length || now.some((v, i) => !Object.is(v, before[i]));
  };
}
