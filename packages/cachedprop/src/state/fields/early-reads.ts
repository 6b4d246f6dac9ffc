// A base class's constructor, or an earlier initialiser, runs before a field exists. What it
// computes from that field must be outdated once the field is there.
import { observe, outdate, tracking, type Source } from '../../graph/node.ts';
import { adopt } from './birth.ts';

/** One source for each object that was read too early. Most programs never need the map. */
let sources: WeakMap<object, Source> | undefined;

export function noteEarlyRead(self: object): undefined {
  if (tracking.current === undefined) return;
  (sources ??= new WeakMap()).set(self, observe(sources.get(self)));
}

export function noteNewField(self: object): void {
  const source = sources?.get(self);
  if (source === undefined) return;
  outdate(source);
  const birth = adopt(source, self);
  // It was read before its birth was noted.
  if (birth) birth.start = 0;
}

/** For a private field, which some compilers define well before they give it its first value. */
export function initially<T>(value: T, source: Source | undefined): T {
  outdate(source);
  return value;
}
