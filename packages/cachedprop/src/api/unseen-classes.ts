// Standard decorators do not see their class. A body that reads a tracked field before any object
// has it must find that field's fallback, so each computation first looks at its objects' classes.
import { chainOf, isObject } from '../language/objects.ts';
import { state } from '../program/state.ts';
import { whenClassIsSeen } from './waiting.ts';

/** All copies of the package share this shape, so it may only gain optional fields. */
export interface Unseen {
  /** How many fields wait for their class. */
  count: number;
  /** Before a body runs. */
  look(self: unknown, args: unknown[]): void;
}

const seen: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function startOf(value: object): object | null {
  try {
    const prototype = Object.getPrototypeOf(value);
    return typeof value === 'function' ? value : prototype;
  } catch {
    // A revoked Proxy is an ordinary argument.
    return null;
  }
}

function lookAt(value: unknown): void {
  const start = isObject(value) && startOf(value);
  if (!start || seen.has(start)) return;
  chainOf(start).forEach(state.adopt!);
  seen.add(start);
}

function look(self: unknown, args: unknown[]): void {
  lookAt(self);
  args.forEach(lookAt);
}

/** As `whenClassIsSeen`, and a cached member's receiver or argument counts as a sight of its class. */
export function whenClassIsUsed(metadata: object, task: (owner: Function) => void): void {
  const unseen = (state.unseen ??= { count: 0, look });
  unseen.count++;
  whenClassIsSeen(metadata, (owner) => {
    if (!--unseen.count) state.unseen = undefined;
    task(owner);
  });
}
