// The language cannot refuse a subclass's static field that hides a tracked one, and no code of
// ours runs when it is defined. So we look when the subclass caches a value.
import { refuse } from '../../language/errors.ts';
import { nameOf, type Key } from '../../program/member.ts';
import { chainOf, ownDescriptor, ownerOf } from '../../language/objects.ts';
import { levelOf } from '../../program/registry.ts';
import { state } from '../../program/state.ts';
import { isTrackedField } from './mark.ts';

export function noteStaticField(key: Key): void {
  (state.staticKeys ??= new Set()).add(key);
  state.checkClass = refuseHidden;
}

function refuseHidden(self: Function): void {
  // Standard decorators learn of their class by this, in time to notice an early read of a field.
  levelOf(self);
  for (const key of state.staticKeys!) {
    const owner = ownerOf(self, key) as Function | undefined;
    if (!owner || !('value' in ownDescriptor(owner, key)!)) continue;
    if (!chainOf(owner).some((base) => isTrackedField(ownDescriptor(base, key)))) continue;
    refuse(
      nameOf({ owner: owner.name, key }),
      'it hides a @tracked static field of a base class. Add @tracked to it.',
    );
  }
}
