import { forEachThenThrow } from '../language/objects.ts';
import { same } from '../language/values.ts';
import { isFunction, type Option } from '../planning/option.ts';

/** The promise that each of ours was derived from. */
const origins: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

const originOf = (value: unknown): unknown => origins.get(value as object) ?? value;

export const disposeOption: Option<'dispose'> = {
  name: 'dispose',
  expected: 'a function',
  accepts: isFunction,
  plan: (_member, dispose) => ({
    filled(_place, _held, kept, value) {
      if (!same(kept, value)) origins.set(kept as object, originOf(value));
    },
    dispose: (leaving, staying) =>
      forEachThenThrow(leaving, (value) => {
        if (!staying || !same(originOf(value), originOf(staying[0]))) dispose(value);
      }),
  }),
};
