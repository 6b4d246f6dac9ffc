import type { Cell } from '../cache/cell.ts';
import type { StorePlan } from '../backends/store/host.ts';
import { Refresher } from '../backends/store/refresher.ts';
import { inspected } from '../cache/inspector.ts';
import type { Args, Place } from '../cache/hooks.ts';
import { Node, isSource } from '../graph/node.ts';
import { record } from '../graph/untracked.ts';
import { now } from '../language/clock.ts';
import { refuse } from '../language/errors.ts';
import { weakly, type Weak } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import { isUnderWay, type Work } from '../language/work.ts';
import { nameOf } from '../program/member.ts';
import { state } from '../program/state.ts';
import { DRIFTED, noteInputs } from '../cache/inputs.ts';
import { reportRefreshError } from './on-refresh-error.ts';
import { needs, type Option, type Plan, type WithPolicy } from '../planning/option.ts';
import { lifeOf, outlived, type Timed } from './ttl.ts';

const NEEDS_PROMISE = 'option "stale" needs a promise. Make the member async.';

/** A computation beside a cached value. The value's cell lists it until something overtakes it. */
interface Refresh extends Work {
  place: Place;
  cell: Refreshing;
  self: unknown;
  args: Args;
  node?: Node;
  drifted?: () => boolean;
}

type Refreshing = Cell<{
  /** More than one only if the earlier are overdue. The first to finish lands. */
  refreshes: Refresh[] | undefined;
  /** With `errorTtl`: whether a refresh has failed too recently for another. */
  isPaused: (() => boolean) | undefined;
}>;

function start(member: WithPolicy, whole: Plan, refresh: Refresh): void {
  const { place, cell, self, args } = refresh;
  (cell.notes.refreshes ??= []).push(refresh);
  let promise: unknown;
  try {
    const node = Object.assign(new Node(), { member });
    state.inspector?.left(member, place, 'ttl');
    promise = record(node, () => inspected(member, place, self, args));
    if (isSource(node)) refresh.node = node;
    if (!isPromise(promise)) refuse(nameOf(member), NEEDS_PROMISE);
    refresh.drifted = noteInputs(member, self, args);
  } catch (error) {
    promise = Promise.reject(error);
  }
  refresh.done = land(member, whole, weakly(refresh), promise as Promise<unknown>);
}

/** Apart from `start`, so that a promise that never settles keeps no receiver alive. */
function land(
  member: WithPolicy,
  { dispose, fits, holdError }: Plan,
  reference: Weak<Refresh>,
  promise: Promise<unknown>,
): Promise<void> {
  /** The refresh, unless it was overtaken. */
  const current = (): Refresh | undefined => {
    const refresh = reference.deref();
    return refresh?.cell.notes.refreshes?.includes(refresh) ? refresh : undefined;
  };
  const end = (): Refresh | undefined => {
    const refresh = current();
    refresh?.cell.notes.refreshes!.splice(refresh.cell.notes.refreshes!.indexOf(refresh), 1);
    return refresh;
  };
  const pause = (error: unknown): never => {
    const refresh = current();
    if (refresh && !refresh.drifted?.()) refresh.cell.notes.isPaused = holdError?.(error);
    throw error;
  };
  return promise
    .then(async (result) => {
      let life: number;
      try {
        life = lifeOf(member, result);
        if (life > 0 && fits?.(result) === false) life = 0;
        if (current()?.drifted!()) refuse(nameOf(member), DRIFTED);
      } catch (error) {
        dispose?.([promise]);
        throw error;
      }
      const refresh = state.enabled ? current() : void end();
      if (refresh && life > 0) {
        const { place, cell, node, self, args } = refresh;
        Object.assign(cell.notes, { readyAt: now(), life });
        // No reader has this promise yet, and making room for its result may throw.
        await member.replace(place, cell, promise, node, self, args);
        return;
      }
      // Nobody else has the new value to dispose of. If it is not to be kept, nor is the old one.
      const leaving: unknown[] = [];
      if (refresh) member.evict(refresh.place, 'ttl', undefined, leaving);
      dispose?.([...leaving, promise]);
    }, pause)
    .catch((error) => {
      end();
      reportRefreshError(member.policy, error);
    });
}

export const staleOption: Option<'stale'> = {
  name: 'stale',
  expected: 'a number of milliseconds above 0',
  accepts: (stale) => typeof stale === 'number' && stale > 0,
  plan(member, stale, whole) {
    const { ttl } = member.policy;
    needs(member, 'stale', ttl, 'a "ttl" above 0');
    if (member.policy.store) {
      const report = (error: unknown): void => reportRefreshError(member.policy, error);
      const stored: StorePlan = { refresher: new Refresher(stale, report) };
      return stored;
    }
    const aged = (cell: Timed): boolean => outlived(ttl, cell, 0);
    return {
      hitNeedsCall: true,
      aged,
      refuses: (_cell, value) =>
        isPromise(value) ? undefined : refuse(nameOf(member), NEEDS_PROMISE),
      served(place, held, self, args) {
        const cell = held as Refreshing;
        if (!state.enabled || !aged(cell) || cell.notes.refreshes?.some(isUnderWay)) return;
        if (cell.notes.isPaused?.()) return;
        if (state.expiry?.delays(cell)) return;
        start(member, whole, {
          place,
          cell,
          self,
          args: whole.detach?.(args) ?? args,
          since: now(),
        });
      },
      left(_place, _value, _reason, cell?: Refreshing) {
        if (cell?.notes.refreshes) cell.notes.refreshes = cell.notes.isPaused = undefined;
      },
    };
  },
};
