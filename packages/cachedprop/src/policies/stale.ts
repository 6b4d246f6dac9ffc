import { now } from '../language/clock.ts';
import { DRIFTED, noteInputs } from '../cache/drift.ts';
import { refuse } from '../language/errors.ts';
import { mayStore } from '../language/values.ts';
import { nameOf } from '../program/member.ts';
import { weakly } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import { state } from '../program/state.ts';
import { isUnderWay, type Work } from '../language/work.ts';
import { Node, isSource, tracking } from '../graph/node.ts';
import { record } from '../graph/untracked.ts';
import type { PolicyEntry, PolicyMember } from '../cache/policy-member.ts';
import type { Place } from '../cache/table.ts';
import type { StoreHost } from '../backends/store/host.ts';
import { Refresher } from '../backends/store/refresher.ts';
import { addStep } from '../cache/steps.ts';
import { reportRefreshError } from './on-refresh-error.ts';
import { needs, type Option } from './option.ts';
import { lifeOf, outlived } from './ttl.ts';

const NEEDS_PROMISE = 'option "stale" needs a promise. Make the member async.';

/** A computation beside a full entry. The entry lists it until something overtakes it. */
interface Refresh extends Work {
  place: Place;
  node?: Node | undefined;
  drifted?: () => boolean;
}

interface Refreshing extends PolicyEntry {
  /** More than one only if the earlier ones are overdue. The first to finish lands. */
  refreshes?: Refresh[] | undefined;
}

const listOf = ({ place }: Refresh): Refresh[] => (place.entry as Refreshing).refreshes ?? [];

function refresh(member: PolicyMember, entry: Refreshing, self: unknown, args: unknown[]): void {
  const running: Refresh = { place: entry.place!, since: now() };
  (entry.refreshes ??= []).push(running);
  let promise: unknown;
  try {
    const node = Object.assign(new Node(), { member });
    promise = record(node, () => member.compute(self, args));
    if (isSource(node) || tracking.inspector) running.node = node;
    if (!isPromise(promise)) refuse(nameOf(member), NEEDS_PROMISE);
    running.drifted = noteInputs(member.policy, self, args);
  } catch (error) {
    promise = Promise.reject(error);
  }
  running.done = land(member, weakly(running), promise as Promise<unknown>);
}

/** Apart from `refresh`, so that a promise that never settles keeps no receiver alive. */
function land(
  member: PolicyMember,
  reference: { deref(): Refresh | undefined },
  promise: Promise<unknown>,
): Promise<void> {
  /** The refresh, unless it was overtaken. */
  const current = (): Refresh | undefined => {
    const running = reference.deref();
    return running && listOf(running).includes(running) ? running : undefined;
  };
  const end = (): Refresh | undefined => {
    const running = current();
    if (running) listOf(running).splice(listOf(running).indexOf(running), 1);
    return running;
  };
  return promise
    .then((result) => {
      let running: Refresh | undefined;
      try {
        const life = lifeOf(member, result);
        if (current()?.drifted!()) refuse(nameOf(member), DRIFTED);
        running = end();
        if (running && life > 0 && mayStore(promise)) {
          const { table, path, entry } = running.place;
          Object.assign(entry, { readyAt: now(), life, refreshes: undefined });
          const { node } = running;
          member.keep(table, path, entry, promise, undefined, node);
          return;
        }
      } catch (error) {
        if (!running) member.steps.dispose?.([promise]);
        throw error;
      }
      // Nobody else has the new value to dispose of. If it is not to be kept, nor is the old one.
      const old = running && state.enabled ? [member.vacate(running.place)] : [];
      member.steps.dispose?.([...old, promise]);
    })
    .catch((error) => {
      end();
      reportRefreshError(member.policy, error);
    });
}

export const staleOption: Option<'stale'> = {
  name: 'stale',
  expected: 'a number of milliseconds above 0',
  accepts: (stale) => typeof stale === 'number' && stale > 0,
  apply(member, stale) {
    const { policy, steps } = member;
    needs(member, 'stale', policy.ttl, 'a "ttl" above 0');
    if (policy.store) {
      const report = (error: unknown): void => reportRefreshError(policy, error);
      (member as StoreHost).refresher = new Refresher(stale, report);
      return;
    }
    member.hitNeedsCall = true;
    const aged = (steps.aged = (entry) => outlived(policy, entry, 0));
    const overtake = (entry: Refreshing): void => {
      if (entry.refreshes) entry.refreshes = undefined;
    };
    addStep(member, 'begin', overtake);
    addStep(member, 'vacated', overtake);
    addStep(member, 'admits', (_, value) => {
      if (isPromise(value)) return true;
      return refuse(nameOf(member), NEEDS_PROMISE);
    });
    addStep(member, 'served', (entry: Refreshing, self, args) => {
      if (!state.enabled || !aged(entry) || entry.refreshes?.some(isUnderWay)) return;
      refresh(member, entry, self, args);
    });
  },
};
