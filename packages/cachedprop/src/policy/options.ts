import { refuse } from '../base/errors.ts';
import { METHOD, STATIC, nameOf, type Named } from '../base/member.ts';
import type { Computation, Store } from '../types.ts';

/** Options after checking, as the runtime sees them. */
export interface Policy {
  name?: string;
  ttl?: number;
  deps?: (self: unknown) => readonly unknown[];
  around?: (compute: () => unknown, computation: Computation) => unknown;
  dispose?: (value: unknown) => void;
  shared?: true | ((self: unknown) => unknown);
  max?: number;
  key?: (this: unknown, ...args: unknown[]) => unknown;
  store?: Store;
  onStoreError?: (error: unknown) => void;
  storage?: string | ((name: string) => string);
  onSet?: 'invalidate' | 'store' | ((value: unknown, self: object) => unknown);
  onDelete?: (self: object) => void;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const FUNCTION: Rule = ['a function', isFunction];

const RULES: Record<keyof Policy, Rule> = {
  name: ['a non-empty string', isName],
  ttl: ['a number of milliseconds above 0', (ttl) => typeof ttl === 'number' && ttl > 0],
  deps: FUNCTION,
  around: FUNCTION,
  dispose: FUNCTION,
  shared: ['true or a function', (shared) => shared === true || isFunction(shared)],
  max: ['a whole number above 0', (max) => typeof max === 'number' && max > 0 && !(max % 1)],
  key: FUNCTION,
  store: [
    'an object with get, set and delete',
    (store) => ['get', 'set', 'delete'].every((name) => isFunction(Object(store)[name])),
  ],
  onStoreError: FUNCTION,
  storage: ['a non-empty string or a function', (name) => isName(name) || isFunction(name)],
  onSet: [
    "'invalidate', 'store' or a function",
    (onSet) => onSet === 'invalidate' || onSet === 'store' || isFunction(onSet),
  ],
  onDelete: FUNCTION,
};

const CONFLICTS: [keyof Policy, (keyof Policy)[], reason: string][] = [
  ['storage', ['ttl', 'deps', 'shared', 'store'], 'the property alone says what is cached'],
  ['store', ['deps', 'dispose', 'max', 'onSet', 'onDelete'], 'nothing is kept in this process'],
];

/** Checks a member's options, and copies them so that later changes to the object do nothing. */
export function checkOptions(member: Named & { flags: number }, options: unknown = {}): Policy {
  const fail = (problem: string): never => refuse(nameOf(member), problem);
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    return fail('options must be an object. If this is a preset, call it.');
  }
  const given = options as Record<string, unknown>;
  const policy: Policy = {};
  for (const name in given) {
    if (!Object.hasOwn(RULES, name)) {
      fail(`unknown option "${name}". The options are ${Object.keys(RULES).join(', ')}.`);
    }
  }
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    const value = given[name];
    if (value !== undefined && !accepts(value)) fail(`option "${name}" must be ${expected}.`);
    // Every policy gets every field, so that the code that reads them sees one shape.
    (policy as Record<string, unknown>)[name] = value;
  }

  const needs = (name: keyof Policy, met: unknown, what: string): void => {
    if (policy[name] && !met) fail(`option "${name}" needs ${what}.`);
  };
  const method = member.flags & METHOD;
  for (const [first, others, reason] of CONFLICTS) {
    for (const other of others) {
      if (policy[first] && policy[other]) {
        fail(`options "${first}" and "${other}" cannot work together: ${reason}. Remove one.`);
      }
    }
  }
  for (const name of ['storage', 'onSet', 'onDelete'] as const) needs(name, !method, 'a getter');
  needs('key', method, 'a method');
  needs('max', method || policy.shared, 'a method, or "shared"');
  needs('onStoreError', policy.store, '"store"');
  needs(
    'store',
    member.flags & STATIC || policy.shared,
    '"shared", to say which instances are alike',
  );
  return policy;
}
