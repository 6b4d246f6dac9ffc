// A base class's constructor runs before a subclass's fields exist. What it computes from one of
// them must be outdated once the field is there.
import { observe, outdate, tracking, type Source } from '../../graph/node.ts';

/** One source for each object that was read too early. Most programs never need the map. */
let sources: WeakMap<object, Source> | undefined;

export function noteEarlyRead(self: object): undefined {
  if (tracking.current === undefined) return;
  (sources ??= new WeakMap()).set(self, observe(sources.get(self)));
}

export function noteNewField(self: object): void {
  if (sources !== undefined) outdate(sources.get(self));
}
