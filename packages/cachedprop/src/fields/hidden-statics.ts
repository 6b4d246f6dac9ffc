// The language cannot refuse a subclass's static field that hides a tracked one, and no code of
// ours runs when it is defined. So we look when the subclass caches a value.
import { refuse } from '../base/errors.ts';
import { nameOf, type Key } from '../base/member.ts';
import { chainOf, ownDescriptor, ownerOf } from '../base/objects.ts';
import { state, type State } from '../base/state.ts';

/** `staticFields`: by key, the classes that declare a plain tracked static field. */
const shared = state as State & { staticFields?: Map<Key, WeakSet<object>> };

export function noteStaticField(owner: Function, key: Key): void {
  const fields = (shared.staticFields ??= new Map());
  fields.set(key, (fields.get(key) ?? new WeakSet()).add(owner));
  state.checkClass = refuseHidden;
}

function refuseHidden(self: Function): void {
  for (const [key, declarers] of shared.staticFields!) {
    const owner = ownerOf(self, key) as Function | undefined;
    if (!owner || !('value' in ownDescriptor(owner, key)!)) continue;
    if (!chainOf(owner).some((base) => declarers.has(base))) continue;
    refuse(
      nameOf({ owner: owner.name, key }),
      'it hides a @tracked static field of a base class. Add @tracked to it.',
    );
  }
}
