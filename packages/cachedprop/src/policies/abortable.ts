import type { StorePlan } from '../backends/store/host.ts';
import { cellIn, type Cell } from '../cache/cell.ts';
import { flightFor, type Flight } from '../cache/flight.ts';
import type { Args } from '../cache/hooks.ts';
import { signalsIn, withoutSignals } from '../cache/signal-args.ts';
import { orAbort, reasonOf } from '../language/abort.ts';
import { refuse } from '../language/errors.ts';
import { weakly, type Weak } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import { needs, type Option, type Plan, type WithPolicy } from '../planning/option.ts';
import { METHOD, nameOf } from '../program/member.ts';
import type { Entry } from '../tables/trie.ts';

/** `unstarted`: the flight whose body is on the stack. It stays if a value is primed meanwhile. */
type Noted = Cell<{ flight: Flight | undefined; unstarted: Flight | undefined }>;

/** Apart from the hook, so that a promise that never settles keeps no receiver alive. */
function start(
  member: WithPolicy,
  whole: Plan,
  flight: Flight,
  place: Weak<Entry> | undefined,
  promise: Promise<unknown>,
): void {
  const end = (): void => flight.end();
  promise.then(end, end);
  flight.start(() => {
    const entry = place?.deref();
    if (!entry || (cellIn(entry.held) as Noted | undefined)?.notes.flight !== flight) return;
    const leaving: unknown[] = [];
    member.evict(entry, 'aborted', undefined, leaving);
    // A body that ignores its signal makes a value that no caller gets.
    promise.then(() => whole.dispose?.(leaving), end).catch((error) => console.warn(error));
  });
}

const inMemory = (member: WithPolicy, whole: Plan): Plan => ({
  hitNeedsCall: true,
  begin({ notes }: Noted, _self, args, isPrimed) {
    notes.flight = flightFor(args);
    if (!isPrimed) notes.unstarted = notes.flight;
    Object.assign(args, notes.flight?.forBody(args));
  },
  computed({ notes }: Noted, value, _self, _args, place) {
    if (!isPromise(value)) {
      refuse(nameOf(member), 'option "abortable" needs a promise. Make the member async.');
    }
    notes.unstarted = undefined;
    if (notes.flight) start(member, whole, notes.flight, weakly(place as Entry), value);
  },
  // A body that has dropped its own entry still has its first caller.
  ended({ notes }: Noted, result) {
    const { unstarted } = notes;
    notes.unstarted = undefined;
    if (unstarted && isPromise(result)) start(member, whole, unstarted, undefined, result);
  },
  served: (_place, cell, _self, args) => (cell as Noted).notes.flight?.join(args),
});

export const abortableOption: Option<'abortable'> = {
  name: 'abortable',
  expected: 'true or false',
  accepts: (abortable) => typeof abortable === 'boolean',
  plan(member, abortable, whole) {
    if (!abortable) return undefined;
    needs(member, 'abortable', member.flags & METHOD, 'a method');
    const { key, store } = member.policy;
    const stored: StorePlan = { flightFor };
    const common: Plan = {
      // It is planned before `key`, and so answers in that option's place.
      keys(self, args) {
        const rest = withoutSignals(args, key);
        return key ? [key.apply(self, rest)] : rest;
      },
      traits: { argsFor: withoutSignals },
      detach: (args) => flightFor(args)?.forBody(args) ?? args,
      front:
        (read) =>
        (self, ...args: Args) => {
          const signals = signalsIn(args);
          if (!signals.length) return read(self, ...args);
          const early = signals.find(({ aborted }) => aborted);
          return early ? Promise.reject(reasonOf(early)) : orAbort(read(self, ...args), signals);
        },
    };
    return [common, store ? stored : inMemory(member, whole)];
  },
};
