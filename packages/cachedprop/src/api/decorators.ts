import { carryIdentity } from '../language/carry.ts';
import { TURN_ON_PLUGIN, refuse } from '../language/errors.ts';
import { openLevel } from '../program/registry.ts';
import type { Cached, Eager } from '../decorator-types.ts';
import { Construction, EAGER_CLASS } from '../classes/eager.ts';
import { decorator } from './decorate.ts';
import { isStandard, refuseAt, siteOf } from './site.ts';
import { enableMetadata } from './waiting.ts';

/**
 * Caches a getter, or a method by its arguments. Write `@cached`, `@cached()` or `@cached(options)`.
 *
 * @example
 * class Cart {
 *   \@cached get total() { return sum(this.items); }
 * }
 */
export const cached: Cached = /* @__PURE__ */ (() => {
  enableMetadata();
  return function cached(target?: unknown, detail?: unknown, descriptor?: unknown): unknown {
    if (detail !== undefined || descriptor !== undefined) {
      return decorator(undefined)(target, detail, descriptor);
    }
    if (typeof target === 'function') {
      refuse(
        target.name,
        '@cached goes on a getter or a method, and takes an options object. If this is a preset, call it.',
      );
    }
    return decorator(target);
  } as Cached;
})();

/**
 * On a class, computes every cached instance getter during construction. On a getter (with the
 * plugin only), caches and computes just that one.
 */
export const eager: Eager = function eager(
  target: unknown,
  detail?: unknown,
  descriptor?: unknown,
): unknown {
  if (detail !== undefined && !(isStandard(detail) && detail.kind === 'class')) {
    const site = siteOf(target, detail, descriptor);
    refuseAt(
      site,
      site.kind === 'getter'
        ? `@eager on a getter needs the plugin. ${TURN_ON_PLUGIN}`
        : `@eager goes on a class or a getter, not on a ${site.kind}.`,
    );
  }
  if (typeof target !== 'function')
    refuse('@eager', 'it takes no arguments. Remove the parentheses.');
  // Only a subclass can run code after a constructor that it did not compile.
  const Subclass = class extends (target as new (...args: unknown[]) => object) {
    constructor(...args: unknown[]) {
      super(...args);
      construction.end(this);
    }
  };
  const construction = new Construction(Subclass, EAGER_CLASS);
  openLevel(target).standIn = Subclass;
  return carryIdentity(target, Subclass);
} as Eager;
