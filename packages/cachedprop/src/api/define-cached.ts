import { carry } from '../language/carry.ts';
import { refuse } from '../language/errors.ts';
import { METHOD, STATIC, nameOf, toKey, type Body, type Setter } from '../program/member.ts';
import { classOf, isObject, ownDescriptor, ownerOf } from '../language/objects.ts';
import { register, unregister } from '../program/registry.ts';
import { wrapSetter } from '../classes/setter.ts';
import type { Declared } from '../cache/declared.ts';
import type { CachedDefinition, CachedProperty, MemberName } from '../types.ts';
import { Uncompiled } from './create.ts';
import { checkTarget } from './lookup.ts';
import { wrapMember } from './wrappers.ts';

/** For each setter made here: whether it would only refuse, once kept or replaced with its getter. */
const refusesAssignments: WeakMap<object, (replaced: boolean) => boolean> =
  /* @__PURE__ */ new WeakMap();

/**
 * Makes a cached property with no decorator, on a prototype, a class or a plain object. With no
 * `get` it wraps the getter or method that is already there. Assigning to the result's properties
 * takes effect from the next computation, assignment or `unset`.
 */
export function defineCached<T extends object, Value = unknown, Args extends unknown[] = []>(
  target: T,
  name: MemberName<T>,
  definition?: CachedDefinition<T, Value, Args>,
): CachedProperty<T, Value, Args>;
export function defineCached(target: object, name: unknown, definition: unknown = {}): unknown {
  const key = toKey(name);
  const owner = classOf(checkTarget('defineCached', target))?.name;
  const fail = (problem: string): never => refuse(nameOf({ key, owner }), problem);
  if (!isObject(definition) || typeof definition === 'function')
    fail('the definition must be an object.');
  const { get, set, delete: remove, args = [], ...options } = definition as Record<string, unknown>;
  for (const [part, value] of Object.entries({ get, set, delete: remove })) {
    if (value !== undefined && typeof value !== 'function') fail(`"${part}" must be a function.`);
  }
  if (!Array.isArray(args)) fail('"args" must be an array.');

  const holder = ownerOf(target, key);
  const existing = (holder && ownDescriptor(holder, key)) ?? {};
  const original: unknown = get ?? existing.get ?? existing.value;
  if (typeof original !== 'function') fail('there is no getter or method to wrap. Give "get".');
  const isMethod = !get && !existing.get;
  if (isMethod && (set || remove)) fail('"set" and "delete" need a getter.');

  const existingSetter = refusesAssignments.get(existing.set!)?.(!!get) ? undefined : existing.set;

  const firstName = options['name'] ?? key;
  const handle = {
    name: firstName,
    get: original,
    set: set ?? existingSetter,
    delete: remove,
    args,
  };
  const call = (part: unknown, self: unknown, ...first: unknown[]): unknown =>
    (part as Body | undefined)?.call(self, ...first, ...(handle.args as unknown[]));
  const body: Body = function (...first) {
    return (handle.get as Body | undefined)?.call(this, ...first, ...(handle.args as unknown[]));
  };
  Object.defineProperty(body, 'length', { value: (original as Body).length });
  const flags = (typeof target === 'function' ? STATIC : 0) | (isMethod ? METHOD : 0);
  const finish = (built: Declared): Pick<Declared, 'onDelete'> => {
    const { onDelete, label } = built;
    Object.defineProperty(built, 'label', {
      get: () => (handle.name === firstName ? label : String(handle.name)),
    });
    return { onDelete: (self) => (call(handle.delete, self), onDelete?.(self)) };
  };
  const member = new Uncompiled(
    { key, flags, owner, body, original: original as Body, lacksSetter: !handle.set, finish },
    Object.keys(options).length ? options : undefined,
  );
  const wrapper = wrapMember(member, original as Body);
  const setter: Setter = function (value) {
    if (!handle.set && !options['onSet']) fail('it has no setter. Give "set" or "onSet".');
    call(handle.set, this, value);
  };
  if (handle.set) carry(handle.set as Setter, setter);
  // A getter always has a setter, because `handle.set` may be given later.
  const descriptor: PropertyDescriptor = isMethod
    ? { value: wrapper, writable: true }
    : { get: wrapper, set: wrapSetter(member, setter) };
  if (!Reflect.defineProperty(target, key, { ...descriptor, configurable: true })) {
    fail('the target is frozen or sealed. Call defineCached before that.');
  }
  if (descriptor.set) {
    refusesAssignments.set(
      descriptor.set,
      (replaced) => !handle.set && (replaced || !options['onSet']),
    );
  }
  if (get) unregister(target, key);
  register(target, member);
  return handle;
}
