import { toKey } from '../program/member.ts';
import { hasOtherCopy, revise } from '../program/registry.ts';
import { noteTracked } from './tracked-keys.ts';
import { showNodes } from '../graph/inspect.ts';
import { tracking, type Tracker } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { primed } from '../graph/primed.ts';
import { state } from '../program/state.ts';

/** What this copy offers. `signals` makes 0.3 leave it in place, and `cells` does that for later ones. */
export const tracker: Tracker & Record<string, unknown> = {
  holds,
  primed,
  signals: true,
  cells: true,
};

/** Gives every member the means to check a node. It changes nothing for a member that has none. */
export function offerTracker(): void {
  showNodes();
  const before = state.tracker;
  if (before && 'cells' in before) return;
  state.tracker = tracker;
  // A member on a copy of 0.2 may be computing, unrecorded. With no reader, none around it is kept.
  if (hasOtherCopy() && !(before && 'signals' in before)) tracking.current = undefined;
  // Code that runs on such a copy must stop clearing fields by itself.
  revise();
}

/**
 * Called once for each class that has `@tracked`. If its instances have tracked state, `accessors`
 * names the public ones among it, for `snapshot`.
 */
export function declareTracked(owner?: Function, accessors?: unknown[]): void {
  if (accessors) noteTracked(owner!.prototype, accessors.map(toKey));
  tracking.hasState = true;
  offerTracker();
}
