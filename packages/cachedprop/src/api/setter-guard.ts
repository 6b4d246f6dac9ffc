import type { Member, Setter } from '../program/member.ts';
import { chainOf, ownDescriptor } from '../language/objects.ts';
import { installSetter } from '../classes/setter.ts';

/** An engine may lack this old method, which is quicker than reading descriptors. */
type Old = { __lookupSetter__?: (this: object, key: PropertyKey) => Setter | undefined };

/**
 * Standard decorators come too late to wrap a setter: by then a spy may have saved the bare one, or a
 * mixin copied it. So this wraps it, and gives a check for each use that it still is wrapped.
 */
export function guardSetter(
  member: Member,
  home: object,
  getter: unknown,
): ((self: object) => void) | undefined {
  const { key } = member;
  const first = installSetter(member, home);
  if (!first) return undefined;
  const setterOf = (Object.prototype as Old).__lookupSetter__;
  const wrapped = new WeakSet<Setter>([first]);
  const holders = new WeakSet<object>([home]);
  /** Once a wrapped setter has been lost: the receivers whose values are from after that. */
  let trusted: WeakSet<object> | undefined;

  function repair(holder: object): void {
    const { get, set } = ownDescriptor(holder, key) ?? {};
    const ours = holder === home || get === getter || get === ownDescriptor(home, key)?.get;
    if (!get || !ours || wrapped.has(set!)) return;
    const installed = installSetter(member, holder);
    if (!installed) return;
    wrapped.add(installed);
    if (holders.has(holder)) trusted = new WeakSet();
    holders.add(holder);
  }

  function check(self: object): void {
    const found = setterOf?.call(self, key);
    if (found !== first && !wrapped.has(found!)) chainOf(self).forEach(repair);
    if (trusted && !trusted.has(self)) {
      trusted.add(self);
      member.drop(self, 'set');
    }
  }

  return check;
}
