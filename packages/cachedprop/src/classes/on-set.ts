import { carry } from '../language/carry.ts';
import { refuse } from '../language/errors.ts';
import { PRIVATE, nameOf, type Setter } from '../program/member.ts';
import { writesOf } from '../graph/change.ts';
import type { Declared } from '../cache/declared.ts';
import type { Node, Source } from '../graph/node.ts';
import { afterSet } from './setter.ts';
import { isFunction, needsGetter, type Option } from '../planning/option.ts';

/** How many sources that only earlier assignments wrote a value still follows. */
const MOST_EARLIER = 4;

/** What a setter writes is most likely what its getter reads, even one that has not been read yet. */
function followWrites(node: Node | undefined, written: Set<Source>): void {
  if (!node) return;
  const versions = new Map<unknown, unknown>();
  for (let at = 0; at < node.count; at += 2) versions.set(node.sources[at], node.sources[at + 1]);
  const all = (node.written ??= new Set());
  for (const source of written) {
    // One that the body read is followed for that reason, and stays.
    if (all.delete(source) || !versions.has(source)) all.add(source);
    versions.set(source, source.version);
  }
  for (const source of all) {
    if (all.size <= written.size + MOST_EARLIER) break;
    all.delete(source);
    versions.delete(source);
  }
  node.count = (node.sources = [...versions].flat()).length;
  node.signal?.fire();
}

export const onSetOption: Option<'onSet'> = {
  name: 'onSet',
  expected: "'invalidate', 'store' or a function",
  accepts: (onSet) => onSet === 'invalidate' || onSet === 'store' || isFunction(onSet),
  // `lacksSetter`: for `defineCached`, whose setter takes the place of one that may be missing.
  plan(member: Declared & { lacksSetter?: boolean }, onSet) {
    needsGetter(member, 'onSet');
    const fail = (problem: string): never => refuse(nameOf(member), `option "onSet" ${problem}`);
    // Only a plain store is the same before and after the value has replaced the accessor.
    const checkStorage = (plain: boolean): void => {
      if (member.property !== member.key || plain) return;
      fail(
        `cannot run once "storage" has replaced the getter. Use another name, or 'store' with no setter.`,
      );
    };
    checkStorage(onSet === 'store');
    const wrapSetter = (setter: Setter | undefined): Setter => {
      if (!setter && member.flags & PRIVATE) {
        fail('cannot add a setter to a private getter. Declare one.');
      }
      checkStorage(!setter || !!member.lacksSetter);
      const wrapper: Setter = function (value) {
        const written = writesOf(() => setter?.call(this, value));
        let next: unknown;
        try {
          if (typeof onSet === 'function') next = onSet(value, this);
        } finally {
          // The setter has run, so the old value goes even if `onSet` throws.
          afterSet(
            member,
            this,
            onSet === 'store' ? [value] : next === undefined ? undefined : [next],
          );
        }
        if (written.length) followWrites(member.peek(this)?.node, new Set(written));
      };
      return setter ? carry(setter, wrapper) : wrapper;
    };
    return { traits: { wrapSetter, storesOnSet: onSet !== 'invalidate' } };
  },
};
