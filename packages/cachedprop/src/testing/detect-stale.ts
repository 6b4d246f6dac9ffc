import { refuse } from '../language/errors.ts';
import { METHOD, nameOf, type Member } from '../program/member.ts';
import { isPromise } from '../language/promises.ts';
import type { Cell } from '../cache/cell.ts';
import type { Declared } from '../cache/declared.ts';
import { untracked } from '../graph/untracked.ts';
import { state } from '../program/state.ts';
import { Budget, type Account } from './budget.ts';
import { usesChance } from './chance.ts';
import { describe } from './describe.ts';
import { differenceOf, type Difference } from './difference.ts';
import { addChecker, type Checker } from './inspectors.ts';
import { TimedReads, type TimedRead } from './timed-reads.ts';

export interface DetectStaleSettings {
  /** Takes the error in place of a throw. The read then gives the cached value. */
  onStale?(this: void, error: Error): void;
  /** Members to leave alone, each by its key, as `Class.member`, or by its `name` option. */
  ignore?: readonly (string | symbol)[] | undefined;
}

/** Their values are meant to be old, or another run would make something that must be freed. */
const LEFT_ALONE = ['ttl', 'store', 'dispose'];

/** Runs the body once more. If it was `lucky`, it asked for the time or a random number. */
function rerun(
  member: Member,
  self: unknown,
  args?: unknown[],
): { value: unknown; lucky: boolean } {
  let value: unknown;
  const { rerunning = false } = state;
  state.rerunning = true;
  try {
    const lucky = usesChance(() => {
      value = (member as Declared).run(self, args);
    });
    return { value, lucky };
  } finally {
    state.rerunning = rerunning;
  }
}

/** What the member's `equals` accepts is no difference. */
function differenceFrom(
  { policy }: Member,
  cached: unknown,
  fresh: unknown,
): Difference | undefined {
  const difference = differenceOf(cached, fresh);
  return difference && !policy?.equals?.(fresh, cached) ? difference : undefined;
}

function staleError(
  member: Member,
  args: unknown[] | undefined,
  cached: unknown,
  fresh: unknown,
  { path, a, b }: Difference,
): Error {
  const call = member.flags & METHOD ? `(${args!.map(describe).join(', ')})` : '';
  const lines = [
    `cachedprop: ${nameOf(member)}${call} is stale: its body gives another value now.`,
    ...(path ? [`  At ${path}: ${describe(a)} is cached, and it is ${describe(b)} now.`] : []),
    `  Cached: ${describe(cached)}`,
    `  Now:    ${describe(fresh)}`,
    ...['key', 'shared']
      .filter((name) => name in (member.policy ?? {}))
      .map(
        (name) =>
          `If another call made it, option "${name}" leaves out something that the body reads.`,
      ),
    'Put `@tracked` on the fields that it reads, as in `@tracked items = []`, and change a collection through its field.',
    `Or list them in "deps", or call invalidate after the change. If the old value is meant to stay, add ${JSON.stringify(nameOf(member))} to "ignore".`,
  ];
  return new Error(lines.join('\n'));
}

function expiredError(member: Member, { member: source }: TimedRead): Error {
  const [name, timed] = [nameOf(member), nameOf(source)];
  const lines = [
    `cachedprop: ${name} is stale: it was built from a value of ${timed} that has expired or been dropped.`,
    `Put \`@tracked\` on ${timed}, as in \`@tracked @cached({ ttl })\`, and what reads it expires with it.`,
    `If the old value is meant to stay, read ${timed} inside untracked(), or add ${JSON.stringify(name)} to "ignore".`,
  ];
  return new Error(lines.join('\n'));
}

function createChecker({ onStale, ignore = [] }: DetectStaleSettings): Checker {
  /** For each value that is checked: the second run's result, which no reader has had to change. */
  const samples = new WeakMap<Cell, unknown>();
  /** The cells that the outermost check has reached, so that a diamond is checked once. */
  let checked: Set<Cell> | undefined;
  let sampling = false;
  const reports = new WeakSet<object>();
  const budget = new Budget();
  const timedReads = new TimedReads();

  /** Comparing reads tracked state too, and the computation around must follow none of it. */
  const inTurn = <T>(account: Account, job: () => T): T | undefined =>
    budget.spend(account, () => untracked(job));

  const watches = (member: Member): boolean =>
    !LEFT_ALONE.some((name) => name in (member.policy ?? {})) &&
    ![member.key, nameOf(member), `${member.owner}.${String(member.key)}`].some((name) =>
      ignore.includes(name),
    );

  /** Whether one more run gives this value again. Hits within it are not checked. */
  function repeated(
    member: Member,
    value: unknown,
    self: unknown,
    args?: unknown[],
  ): [unknown] | undefined {
    sampling = true;
    try {
      const again = rerun(member, self, args);
      return again.lucky || differenceOf(value, again.value) ? undefined : [again.value];
    } catch {
      return undefined;
    } finally {
      sampling = false;
    }
  }

  function check(member: Member, cell: Cell, self: unknown, args?: unknown[]): Error | undefined {
    const { value } = cell;
    let fresh: ReturnType<typeof rerun>;
    try {
      fresh = rerun(member, self, args);
    } catch (error) {
      if (reports.has(error as object)) throw error;
      return new Error(
        `cachedprop: ${nameOf(member)} is stale: ${describe(value)} is cached, and its body throws now. Invalidate it when what it reads changes, or add it to "ignore".`,
        { cause: error },
      );
    }
    const difference = !fresh.lucky && differenceFrom(member, value, fresh.value);
    // If the sample still agrees, it is a reader that has changed the cached object.
    if (!difference || !differenceOf(samples.get(cell), fresh.value)) return undefined;
    return (
      repeated(member, fresh.value, self, args) &&
      staleError(member, args, value, fresh.value, difference)
    );
  }

  /** `check` cannot find this: a body that reads a value with `ttl` asks for the time. */
  function checkExpired(member: Member, cell: Cell, self: unknown, args?: unknown[]): Error | void {
    const expired = timedReads.expiredUnder(cell);
    if (!expired || !watches(member)) return;
    const { value } = cell;
    // No second run can tell what a promise was built from, so the expiry itself counts. A call with
    // arguments is let off: it has usually sent a token with its request, and kept only the answer.
    const isStale =
      isPromise(value) || isPromise(expired.value)
        ? !args?.length
        : inTurn(budget.accountOf(member, 'check'), () => {
            sampling = true;
            try {
              return !!differenceFrom(member, value, rerun(member, self, args).value);
            } catch {
              return true;
            } finally {
              sampling = false;
            }
          });
    if (isStale) return expiredError(member, expired);
  }

  function report(error: Error | void): void {
    if (!error) return;
    reports.add(error);
    if (!onStale) throw error;
    onStale(error);
  }

  return {
    began: timedReads.began,
    ended: timedReads.ended,
    filled(member, place, cell, self, args) {
      const { value } = cell;
      timedReads.filled(member, place, cell, !!args);
      samples.delete(cell);
      // With no arguments it was stored, and has no body to compare with.
      if (!args || sampling || isPromise(value) || !watches(member)) return;
      const account = budget.accountOf(member, 'sample');
      const sample = inTurn(account, () => repeated(member, value, self, args));
      if (sample) samples.set(cell, sample[0]);
    },
    hit(member, cell, self, args) {
      if (cell) timedReads.read(member, cell);
      if (!cell || sampling || checked?.has(cell)) return;
      const expired = checkExpired(member, cell, self, args);
      if (expired) return report(expired);
      const account = budget.accountOf(member, 'check');
      // A hit that cannot be checked still brings the next turn nearer.
      if (!samples.has(cell)) return void account.passed++;
      const outer = checked;
      (checked ??= new Set()).add(cell);
      let error: Error | undefined;
      try {
        error = inTurn(account, () => check(member, cell, self, args));
      } finally {
        checked = outer;
      }
      report(error);
    },
  };
}

/**
 * For test suites: finds caches that nothing invalidates. While it is on, a hit on a value that was
 * cached since runs the body again, and throws if the result differs. A member that takes long to
 * check is checked less often. It returns what turns it off.
 */
export function detectStale(settings: DetectStaleSettings = {}): () => void {
  const { onStale, ignore = [], ...others } = Object(settings);
  if (
    typeof settings !== 'object' ||
    Object.keys(others).length ||
    !Array.isArray(ignore) ||
    (onStale !== undefined && typeof onStale !== 'function')
  ) {
    refuse(
      'detectStale',
      'it takes { onStale: a function, ignore: an array of names }, both optional.',
    );
  }
  return addChecker(createChecker({ onStale, ignore: [...ignore] }));
}
