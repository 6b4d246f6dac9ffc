import { complete, type Access, type Declared } from '../cache/declared.ts';
import { inField } from '../cache/getter.ts';
import type { Run } from '../cache/hooks.ts';
import { observe } from '../graph/node.ts';
import { refuse } from '../language/errors.ts';
import { nameOf } from '../program/member.ts';
import type { Backend, Option, Plan, WithPolicy } from './option.ts';

/** The options that the compiler saw named, or else what checks the names and gives the options. */
export type Known = readonly Option[] | ((member: Declared, given: unknown) => readonly Option[]);

type Hook = (a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => unknown;

/** Where two options have one hook, the second runs if the first returns nothing. Each `around` wraps the next. */
function add(plan: Record<string, unknown>, part: Plan): void {
  for (const [name, next] of Object.entries(part)) {
    const first = plan[name];
    const both: Hook = (a, b, c, d, e) => (first as Hook)(a, b, c, d, e) ?? next(a, b, c, d, e);
    const nested = (run: Run): Run => (first as typeof next)(next(run));
    plan[name] = typeof first !== 'function' ? next : name === 'around' ? nested : both;
  }
}

/** The backend of a getter whose options name no other. */
export const inCheckedField: Backend = (member, run, plan) =>
  inField(member, run, {
    ...plan,
    followed(place, cell, self) {
      if (plan.stale) cell.notes.source = observe(cell.notes.source);
      plan.followed?.(place, cell, self);
    },
  });

/**
 * Checks the user's options, and plans what they add. They are copied, so later changes to the
 * object do nothing.
 */
function planOf(member: Declared, known: Known, given: unknown = {}): Plan {
  const options = typeof known === 'function' ? known(member, given) : known;
  const policy: Record<string, unknown> = (member.policy = {});
  const used = options.filter(({ name, expected, accepts }) => {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) return false;
    if (!accepts(value)) refuse(nameOf(member), `option "${name}" must be ${expected}.`);
    policy[name] = value;
    return true;
  });
  const plan = {};
  for (const option of used) {
    const parts = option.plan(member as WithPolicy, policy[option.name] as never, plan) ?? [];
    for (const part of [parts].flat()) {
      // At once, since the next option's error has the member's name in it.
      Object.assign(member, part.traits);
      add(plan, part);
    }
  }
  return plan;
}

/** Puts a member together from its options. `usual` is the backend if they name none. */
export function compose(
  member: Declared,
  body: Run,
  usual: Backend,
  known: Known,
  given: unknown,
): void {
  const plan = planOf(member, known, given);
  const run = plan.around?.(body) ?? body;
  const access = (plan.backend ?? usual)(member as WithPolicy, run, plan) as Access;
  complete(member, run, { ...access, read: plan.front?.(access.read) ?? access.read });
}
