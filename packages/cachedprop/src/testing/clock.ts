/** Reads milliseconds from the clock that is there now, so fake timers that come later miss it. */
export function currentClock(): () => number {
  const clock = (globalThis as { performance?: { now(): number } }).performance ?? Date;
  return clock.now.bind(clock);
}
