import { DRIFTED, noteInputs } from '../cache/drift.ts';
import { nameOf } from '../program/member.ts';
import { isObject, weakly } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import type { PolicyEntry, PolicyMember } from '../cache/policy-member.ts';
import { addStep } from '../cache/steps.ts';

interface Watched extends PolicyEntry {
  /** There while its promise is pending, and for good if that fulfilled after its call drifted. */
  drifted?: (() => boolean) | undefined;
}

const always = (): boolean => true;

/** Apart from `watchDrift`, so that a promise that never settles keeps no receiver alive. */
function onFulfilment(promise: Promise<unknown>, entry: Watched, spoil: Spoil): void {
  const reference = weakly(entry);
  const test = weakly(entry.drifted!);
  const check = (): void => {
    const alive = reference.deref();
    if (!alive?.drifted || alive.drifted !== test.deref()) return;
    alive.drifted = alive.drifted() ? always : undefined;
    if (alive.drifted) spoil(alive);
  };
  promise.then(check, () => {});
}

type Spoil = (entry: PolicyEntry) => void;

/** Calls `spoil` for a promise that fulfils after its call has drifted, before any reader hears. */
export function watchDrift(member: PolicyMember, spoil: Spoil): void {
  if (member.steps.computed) return;
  const end = (entry: Watched): void => {
    if (entry.drifted) entry.drifted = undefined;
  };
  addStep(member, 'begin', end);
  addStep(member, 'vacated', end);
  member.steps.computed = (entry: Watched, value, self, args) => {
    if (!isPromise(value)) return;
    entry.drifted = noteInputs(member.policy, self, args);
    onFulfilment(value, entry, spoil);
  };
}

/** For `key` and an id: a promise whose call has drifted is served to nobody else. */
export function watchKeys(member: PolicyMember): void {
  const { store, deps } = member.policy;
  if (store) return;
  // A change to `deps` is no mistake.
  let quiet = !!deps;
  addStep(member, 'fresh', (entry: Watched) => !entry.drifted?.());
  watchDrift(member, ({ place }) => {
    // A body that changes its argument late would go uncached in silence. An id that is an object
    // may be new at each call, on purpose.
    if (quiet || place?.path.some(isObject)) return;
    quiet = true;
    console.warn(`cachedprop: ${nameOf(member)}: ${DRIFTED}`);
  });
}
