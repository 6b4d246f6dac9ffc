// What an object reads of itself while it is constructed is no dependency of the computation that
// constructs it. Otherwise an edit of the object would have it replaced by a new one.
import { tracking, type Node, type Source } from '../../graph/node.ts';
import { isNode } from '../../graph/signal.ts';
import { inherits } from '../../language/objects.ts';
import { addBirth, birthOf, lasting, ownParts } from './birth.ts';
import { makerOf, warnOfLostEdits } from './lost-edits.ts';
import { startNotingReruns, stopNotingReruns } from './reruns.ts';

/**
 * Called before an object gets a class's tracked fields.
 *
 * @param willEnd The constructor will call `endConstruction`.
 */
export function born(self: object, willEnd?: number): undefined {
  if (tracking.current !== undefined) noteBirth(self, tracking.current, !!willEnd);
}

/** `isNew` is for a caller that only presumes a birth. It is asked only ahead of a warning. */
export function noteBirth(
  self: object,
  reader: Node,
  isOpen: boolean,
  isNew?: (self: object) => boolean,
): void {
  const birth = birthOf(self);
  if (isOpen && !birth?.isOpen) startNotingReruns();
  if (birth) return void (birth.isOpen ||= isOpen);
  const prototype = Object.getPrototypeOf(self);
  const maker = makerOf(reader);
  if (maker?.edited.delete(prototype) && (isNew?.(self) ?? true)) warnOfLostEdits(reader, self);
  const { run, count: start } = reader;
  addBirth(self, { prototype, maker, run, start, isOpen, sources: [], values: undefined });
}

/** Takes the object's own sources off the list of the running computation. */
export function endConstruction(self: object): void {
  const reader = tracking.current;
  if (reader === undefined) return;
  const birth = birthOf(self);
  // A constructor may return an older object.
  if (!birth?.isOpen) return;
  birth.isOpen = false;
  const earlier = stopNotingReruns();
  const start = birth.run === reader.run ? birth.start : 0;
  if (reader.count === start) return;

  const own = ownParts(birth).add(self);
  const kept: unknown[] = [];
  // With `key` or `shared`, or once it has expired, a node does not hold its receiver. Should it be
  // another object's, what it read is followed in its place, which is as right.
  const isOwn = (node: Node): boolean =>
    node.self === undefined
      ? (!!node.cell || node.checked >= 0) &&
        node.run > birth.run &&
        inherits(self, node.member?.home)
      : node.self === self;
  const sift = (sources: unknown[], from: number, count: number = sources.length): void => {
    for (let at = from; at < count; at += 2) {
      const source = sources[at] as Source;
      // Of its cached members, what they read of other objects still counts.
      if (isNode(source) && !own.has(source) && isOwn(source)) {
        own.add(source);
        lasting.set(self, birth);
        sift([...(earlier?.get(source) ?? [])].flat(), 0);
        sift(source.sources, 0, source.count);
      }
      // Unmarked, so that a later read by the computation itself is recorded.
      if (own.has(source) || (source as Source).isPartOf?.(own)) source.mark = 0;
      else kept.push(source, sources[at + 1]);
    }
  };
  sift(reader.sources, start, reader.count);
  reader.count = start;
  for (const item of kept) reader.sources[reader.count++] = item;
}
