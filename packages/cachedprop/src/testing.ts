export { detectStale } from './testing/detect-stale.ts';
