// The followed form of a `Map` or `Set`. `node:assert` sees no entries in a Proxy of either, so it is
// a real one, with methods of its own that work on the original.
//
// `structuredClone` looks past those methods, where no read can be followed. So the real entries are
// no copy of the contents. They are a symbol, which it refuses and quotes, and for a debugger the
// original.
import type { Callback } from './methods.ts';

const NO_CLONE = /* @__PURE__ */ Symbol(
  'cachedprop: a followed Map or Set needs snapshot(value) first',
);
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * An own `Symbol.iterator` on one real `Set` would turn off V8's fast iteration for every `Set` in
 * the process. So that method is on this prototype. The others are own, as tests compare prototypes.
 */
let setPrototype: object | undefined;

function define(holder: object, name: PropertyKey, value: unknown): object {
  return Object.defineProperty(holder, name, { value, configurable: true, writable: true });
}

export function createFacade<T extends object>(
  kind: 'Map' | 'Set',
  raw: T,
  methods: Map<PropertyKey, Callback>,
  getSize: () => number,
): T {
  const facade: object = kind === 'Map' ? new Map([[NO_CLONE, raw]]) : new Set([NO_CLONE, raw]);
  Object.assign(facade, raw);
  methods.forEach((method, name) => {
    if (kind === 'Set' && name === Symbol.iterator) {
      setPrototype ??= define(Object.create(Set.prototype), name, method);
      Object.setPrototypeOf(facade, setPrototype);
    } else if (name in raw) define(facade, name, method);
  });
  define(facade, INSPECT, () => raw);
  return Object.defineProperty(facade, 'size', { configurable: true, get: getSize }) as T;
}
