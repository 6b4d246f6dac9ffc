import { TURN_ON_PLUGIN } from '../language/errors.ts';
import { PRIVATE, STATIC, nameOf } from '../program/member.ts';
import { noteTracked } from '../state/tracked-keys.ts';
import { withEquals } from '../state/fields/equals.ts';
import { noteStaticField } from '../state/fields/hidden-statics.ts';
import { showValues } from '../state/fields/inspect.ts';
import { PlainField } from '../state/fields/plain-field.ts';
import type { FieldOptions } from '../state/fields/value.ts';
import { isStandard, refuseAt, type Site } from './site.ts';
import { noteUncompiledBirth } from './tracked-birth.ts';
import { whenClassIsUsed } from './unseen-classes.ts';
import { seeClassesOf } from './waiting.ts';

const refuseField = (site: Site, what: string): never =>
  refuseAt(
    site,
    `${what} needs the plugin, or the keyword: \`@tracked accessor\`. ${TURN_ON_PLUGIN}`,
  );

/** An uncompiled plain field, which becomes an accessor as soon as the language has defined it. */
export function trackField(site: Site, context: unknown, options: FieldOptions): void {
  if (!isStandard(context))
    return refuseField(site, 'with experimentalDecorators, a tracked field');
  if (site.flags & PRIVATE) refuseField(site, 'a private tracked field');
  // A field's context has had this only since the proposal of 2023.
  if (!context.addInitializer) refuseField(site, 'with these decorators, a tracked field');
  const field = withEquals(new PlainField('', options, true));
  const isStatic = site.flags & STATIC;
  // A cached member may be about to read the field before any object has it.
  if (site.scope) {
    if (isStatic) noteStaticField(site.key);
    whenClassIsUsed(site.scope, (owner) => {
      field.label ||= nameOf({ ...site, owner: owner.name });
      field.addFallback(isStatic ? owner : owner.prototype, site.key);
    });
  }
  let known: unknown;
  context.addInitializer(function (this: unknown) {
    const self = this as Record<string | symbol, unknown>;
    // Before TypeScript 5.4 this runs ahead of the fields.
    if (!Object.hasOwn(self, site.key)) refuseField(site, 'with these decorators, a tracked field');
    const prototype: object = Object.getPrototypeOf(self);
    field.label ||= nameOf({ ...site, owner: (isStatic ? self : self.constructor).name as string });
    // A base constructor may have returned a plain object, whose prototype is not the user's.
    if (!isStatic && prototype !== known && prototype && Object.getPrototypeOf(prototype)) {
      noteTracked((known = prototype));
      // Computations stop looking for the class once it has been seen.
      seeClassesOf(prototype);
      showValues(prototype);
      field.addFallback(prototype, site.key);
    }
    if (!isStatic) noteUncompiledBirth(self);
    field.convert(self, site.key);
  });
}
