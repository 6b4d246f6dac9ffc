import { chainOf, classOf, ownDescriptor } from '../language/objects.ts';
import { levelOf } from '../program/registry.ts';
import { state } from '../program/state.ts';

const METADATA = /* @__PURE__ */ Symbol.for('Symbol.metadata');

/**
 * A standard decorator's only link to its class is the metadata object, which TypeScript makes
 * only if `Symbol.metadata` exists. This is the symbol that Babel, SWC and esbuild fall back on.
 */
export function enableMetadata(): void {
  if (!('metadata' in Symbol)) Reflect.set(Symbol, 'metadata', METADATA);
}

function registerWaiting(holder: object): void {
  const owner = classOf(holder);
  const symbol = (Symbol as { metadata?: symbol }).metadata ?? METADATA;
  const metadata = owner && ownDescriptor(owner, symbol)?.value;
  const tasks = state.waiting!.get(metadata);
  if (tasks) {
    state.waiting!.delete(metadata);
    for (const task of tasks) task(owner!);
  }
}

/** Runs `task` the first time that anything looks at the class with this metadata. */
export function whenClassIsSeen(metadata: object, task: (owner: Function) => void): void {
  const waiting = (state.waiting ??= new WeakMap());
  state.adopt ??= registerWaiting;
  waiting.set(metadata, [...(waiting.get(metadata) ?? []), task]);
}

export function seeClassesOf(target: object): void {
  chainOf(target).forEach(levelOf);
}
