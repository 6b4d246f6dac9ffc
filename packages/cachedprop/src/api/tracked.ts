import { carry } from '../language/carry.ts';
import { refuse } from '../language/errors.ts';
import { STATIC, TRACKED, nameOf, type Member } from '../program/member.ts';
import { memberBehind } from '../program/registry.ts';
import { forgetTracked } from '../state/tracked-keys.ts';
import type { Tracked } from '../decorator-types.ts';
import { fieldOptions, type FieldOptions } from '../state/fields/value.ts';
import { checkTracked } from '../policies/tracked.ts';
import { declareTracked } from '../state/tracker.ts';
import { decoratedAt, isStandard, refuseAt, siteOf, type Site } from './site.ts';
import { noteAccessor, trackAccessor, type Accessor } from './tracked-accessor.ts';
import { trackField } from './tracked-field.ts';
import { enableMetadata } from './waiting.ts';

function makeSource(member: Member): void {
  member.flags |= TRACKED;
  checkTracked(member);
}

const MISPLACED = 'it goes on a field or a cached getter, with options or with no parentheses.';

function refuseOptions(site: Site, { deep, equals }: FieldOptions): void {
  if (deep === undefined && !equals) return;
  refuseAt(site, 'on a cached getter, @tracked takes no options. Remove the parentheses.');
}

/** For a getter that no `@cached` below has seen. One above may still come, and then this steps aside. */
function awaitCached(site: Site, original: Accessor, options: FieldOptions): Accessor {
  // To a legacy decorator an `accessor` field looks like a getter with a setter.
  let inner: Accessor = original.set
    ? trackAccessor(site, original, options)
    : {
        get: () =>
          refuseAt(site, '@tracked on a getter needs @cached. Add it, or remove @tracked.'),
      };
  const isField = original.set && !(site.flags & STATIC);
  if (isField) noteAccessor(site, site.scope);
  decoratedAt(site).waiting = (member) => {
    refuseOptions(site, options);
    if (isField) forgetTracked(site.scope, site.key);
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

function decorate(given: unknown, target: unknown, detail: unknown, descriptor?: unknown): unknown {
  if (isStandard(detail) && detail.kind === 'class') refuse('@tracked', MISPLACED);
  const site = siteOf(target, detail, descriptor);
  if (site.kind !== 'field' && site.kind !== 'accessor' && site.kind !== 'getter') {
    refuseAt(site, `@tracked goes on a field or a cached getter, not on a ${site.kind}.`);
  }
  const options = fieldOptions(nameOf(site), given);
  declareTracked();
  if (site.kind === 'field') return trackField(site, detail, options);
  if (site.kind === 'accessor') return trackAccessor(site, target as Accessor, options);
  const member = decoratedAt(site).member ?? memberBehind(site.body);
  if (member) {
    refuseOptions(site, options);
    return makeSource(member);
  }
  return isStandard(detail)
    ? awaitCached(site, { get: site.body }, options).get
    : { ...(descriptor as object), ...awaitCached(site, descriptor as Accessor, options) };
}

/** The decorator as it runs uncompiled. Its entry point has its description. */
export const tracked: Tracked = /* @__PURE__ */ (() => {
  enableMetadata();
  return function tracked(target?: unknown, detail?: unknown, descriptor?: unknown): unknown {
    if (detail !== undefined) return decorate(undefined, target, detail, descriptor);
    if (target === undefined || typeof target === 'function') refuse('@tracked', MISPLACED);
    return decorate.bind(undefined, target);
  } as Tracked;
})();
