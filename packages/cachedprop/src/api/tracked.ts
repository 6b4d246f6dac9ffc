import { carry } from '../base/carry.ts';
import { refuse } from '../base/errors.ts';
import { TRACKED, type Member } from '../base/member.ts';
import { memberBehind } from '../base/registry.ts';
import type { Tracked } from '../decorator-types.ts';
import { checkTracked } from '../options/tracked.ts';
import { declareTracked } from '../tracking/tracker.ts';
import { decoratedAt, isStandard, refuseAt, siteOf, type Site } from './site.ts';
import { trackAccessor, type Accessor } from './tracked-accessor.ts';
import { enableMetadata } from './waiting.ts';

function makeSource(member: Member): void {
  member.flags |= TRACKED;
  checkTracked(member);
}

/** For a getter that no `@cached` below has seen. One above may still come, and then this steps aside. */
function awaitCached(site: Site, original: Accessor): Accessor {
  // To a legacy decorator an `accessor` field looks like a getter with a setter.
  let inner: Accessor = original.set
    ? trackAccessor(site, original)
    : {
        get: () =>
          refuseAt(site, '@tracked on a getter needs @cached. Add it, or remove @tracked.'),
      };
  decoratedAt(site).waiting = (member) => {
    makeSource(member);
    inner = original;
  };
  return {
    get: carry(original.get, function (this: unknown) {
      return inner.get.call(this);
    }),
    set:
      original.set &&
      carry(original.set, function (this: object, value: unknown) {
        inner.set!.call(this, value);
      }),
  };
}

/**
 * On an `accessor` field: every cached member that reads it is recomputed after it changes. On a
 * cached getter: so are those that read the getter, after it is invalidated, primed or assigned.
 *
 * @example
 * class Cart {
 *   \@tracked accessor tax = 0.2;
 * }
 */
export const tracked: Tracked = /* @__PURE__ */ (() => {
  enableMetadata();
  return function tracked(target?: unknown, detail?: unknown, descriptor?: unknown): unknown {
    if (detail === undefined || (isStandard(detail) && detail.kind === 'class')) {
      refuse('@tracked', 'it goes on an accessor field or a cached getter, with no parentheses.');
    }
    const site = siteOf(target, detail, descriptor);
    if (site.kind === 'field') {
      refuseAt(
        site,
        '@tracked cannot see a plain field change. Add the keyword: `@tracked accessor`.',
      );
    }
    if (site.kind !== 'accessor' && site.kind !== 'getter') {
      refuseAt(
        site,
        `@tracked goes on an accessor field or a cached getter, not on a ${site.kind}.`,
      );
    }
    declareTracked();
    if (site.kind === 'accessor') return trackAccessor(site, target as Accessor);
    const member = decoratedAt(site).member ?? memberBehind(site.body);
    if (member) return void makeSource(member);
    return isStandard(detail)
      ? awaitCached(site, { get: site.body }).get
      : { ...(descriptor as object), ...awaitCached(site, descriptor as Accessor) };
  } as Tracked;
})();
