// A getter that makes a new object each time, with the same getter, leads a walk on without end.
// Depth alone does not show that, since a linked list may be as deep. Walking the path again does.
import { refuse } from '../../language/errors.ts';
import { isObject } from '../../language/objects.ts';
import type { Contents } from './contents.ts';

/** One object on the path from the root, and the place in its parts that the path goes on from. */
export interface Step {
  value: unknown;
  contents: Contents;
  at: number;
}

/** A walk is checked each time it gets this much deeper than before. */
export const LEVELS = 1000;

function spell({ contents: { kind, parts }, at }: Step): string {
  const key = String(kind === 'Map' || kind === 'Set' ? Math.floor(at / 2) : parts[at - 1]);
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${key}]`;
}

/** Throws if the far end of the path is made of other objects when it is walked again. */
export function refuseEndless(
  path: Step[],
  partsOf: (value: object) => unknown[] | undefined,
): void {
  const steps = path.slice(-LEVELS);
  let { value } = steps[0]!;
  for (const [level, step] of steps.entries()) {
    if (level > LEVELS / 2 && value === step.value) return;
    value = isObject(value) ? partsOf(value)?.[step.at] : undefined;
  }
  refuse(
    `value${path.slice(0, 8).map(spell).join('')}…`,
    'this has no end, since a getter makes a new object each time. Make that getter a method, or mark its object with opaque().',
  );
}
