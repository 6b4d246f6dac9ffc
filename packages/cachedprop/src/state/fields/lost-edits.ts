// A computation that constructs an object and follows its state replaces it after each edit. Where
// we cannot see the end of the constructor, we cannot prevent that, so we say it.
import { nameOf } from '../../program/member.ts';
import type { Node, Source } from '../../graph/node.ts';
import { isNode } from '../../graph/signal.ts';
import { lasting, ownParts, type Birth } from './birth.ts';

/** What is known of a node that constructs objects with tracked state. */
interface Maker {
  run: number;
  /** The prototypes of those that its previous computation made and read, and that were edited. */
  edited: Set<object>;
}

const makers: WeakMap<Node, Maker> = /* @__PURE__ */ new WeakMap();
const warned: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function makerOf(reader: Node): Maker | undefined {
  // The placeholder of a first computation that has read nothing yet.
  if (reader.run < 0) return undefined;
  let maker = makers.get(reader);
  if (!maker) makers.set(reader, (maker = { run: 0, edited: new Set() }));
  if (maker.run === reader.run) return maker;
  maker.run = reader.run;
  maker.edited.clear();
  const result = lasting.get(reader.value as object);
  for (const birth of birthsReadBefore(reader)) {
    const isMadeHere = birth && (birth.maker ? birth.maker === maker : birth === result);
    if (isMadeHere && [...ownParts(birth)].some((part) => (part as Source).version > 0)) {
      maker.edited.add(birth.prototype);
    }
  }
  return maker;
}

/** Past its `count`, the list of a running node still has what its previous computation read. */
function birthsReadBefore({ sources, count }: Node): Set<Birth | undefined> {
  const found = new Set<Birth | undefined>();
  for (let at = count; at < sources.length; at += 2) {
    const source = sources[at] as Source;
    found.add(lasting.get(source));
    if (!isNode(source) || source.version === sources[at + 1]) continue;
    found.add(lasting.get(source.self as object));
    for (const inner of source.sources) found.add(lasting.get(inner as object));
  }
  return found;
}

export function warnOfLostEdits({ member }: Node, { constructor }: object): void {
  // A watch has no member, and caches nothing.
  if (!member || warned.has(member)) return;
  warned.add(member);
  const name = constructor?.name || 'object';
  console.warn(
    `cachedprop: ${nameOf(member)}: it follows the tracked state of the ${name} that it constructs, so an edited ${name} was replaced by a new one. Construct and read it inside untracked().`,
  );
}
