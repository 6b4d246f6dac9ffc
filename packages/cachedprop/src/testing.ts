import { inspectingOldCopies } from './compat/peers/inspector.ts';
import * as stale from './testing/detect-stale.ts';
import * as profiles from './testing/profile/profile.ts';

/** For test suites: finds caches that nothing invalidates. It returns what turns it off. */
export const detectStale: typeof stale.detectStale = /* @__PURE__ */ inspectingOldCopies(
  stale.detectStale,
);

/** Counts each cached member's hits and computations from now on, with their time and their causes. */
export const profile: typeof profiles.profile = /* @__PURE__ */ inspectingOldCopies(
  profiles.profile,
);
