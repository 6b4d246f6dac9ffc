import { forEachThenThrow } from '../language/objects.ts';
import { isFunction, type Option } from './option.ts';

/** The promise that each of ours was derived from. */
const origins: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

const originOf = (value: unknown): unknown => origins.get(value as object) ?? value;

export const disposeOption: Option<'dispose'> = {
  name: 'dispose',
  expected: 'a function',
  accepts: isFunction,
  apply(member, dispose) {
    member.listEntries?.();
    member.steps.derived = (kept, promise) => origins.set(kept as object, originOf(promise));
    member.steps.dispose = (leaving, staying) =>
      forEachThenThrow(leaving, (value) => {
        // Only the first can be the value that was replaced, and that may have been stored again.
        const stays = staying && Object.is(originOf(value), originOf(staying[0]));
        staying = undefined;
        if (!stays) dispose(value);
      });
  },
};
