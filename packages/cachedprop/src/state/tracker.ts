import { toKey } from '../program/member.ts';
import { hasOtherCopy, revise } from '../program/registry.ts';
import { noteTracked } from './tracked-keys.ts';
import { showNodes } from '../graph/inspect.ts';
import { shared, tracking, type Tracker } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { primed, program } from '../graph/primed.ts';
import { FOR_OLD_COPIES } from '../compat/peers/tracker.ts';

/** Gives every member the means to check a node. It changes nothing for a member that has none. */
export function offerTracker(): void {
  showNodes();
  // That of 0.2 does not know signals, so it gives way.
  if (shared.tracker && 'signals' in shared.tracker) return;
  shared.tracker = { ...FOR_OLD_COPIES, holds, primed, signals: true } as Tracker;
  // One of its members may be computing, unrecorded. With no reader, none around it is kept.
  if (hasOtherCopy()) tracking.current = undefined;
  // Code that runs on a copy of 0.2 must stop clearing fields by itself.
  revise();
}

/**
 * Called once for each class that has `@tracked`. If its instances have tracked state, `accessors`
 * names the public ones among it, for `snapshot`.
 */
export function declareTracked(owner?: Function, accessors?: unknown[]): void {
  if (accessors) noteTracked(owner!.prototype, accessors.map(toKey));
  program.hasState = true;
  offerTracker();
}
