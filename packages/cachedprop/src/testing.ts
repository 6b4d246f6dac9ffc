export { detectStale } from './testing/detect-stale.ts';
export { profile } from './testing/profile/profile.ts';
