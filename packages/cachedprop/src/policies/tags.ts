import { cellIn, type Cell } from '../cache/cell.ts';
import type { Args } from '../cache/hooks.ts';
import { Tag, hasInvalidTag, observeTags, tagNamed } from '../cache/tag-sources.ts';
import { distinctTags } from '../cache/tags.ts';
import { Node, tracking } from '../graph/node.ts';
import { untracked } from '../graph/untracked.ts';
import { refuse } from '../language/errors.ts';
import { excludes, isFunction, type Option, type WithPolicy } from '../planning/option.ts';
import { nameOf, type Member, type Named, type Policy } from '../program/member.ts';

/** The most tags that one value may have. */
const MAX_TAGS = 10_000;

function checked(member: Named, given: unknown): string[] {
  const name = nameOf(member);
  if (!Array.isArray(given)) refuse(name, 'option "tags" must return an array of strings.');
  const tags = distinctTags(name, given);
  if (tags.length > MAX_TAGS) {
    refuse(name, `a value may have ${MAX_TAGS} tags, not ${tags.length}. Use a broader tag.`);
  }
  return tags;
}

/** Gives what finds a call's tags, checked and each once. */
export function tagsOf(
  member: WithPolicy,
  tags: Policy['tags'],
): (self: unknown, args?: Args) => string[] {
  if (typeof tags === 'function') {
    return (self, args = []) =>
      checked(
        member,
        untracked(() => tags.apply(self, member.argsFor?.(args, tags) ?? args)),
      );
  }
  const fixed = checked(member, tags);
  return () => fixed;
}

/** `primedTags` are those of a value that the user is about to store. */
type Noted = Cell<{ primedTags: string[] | undefined }>;

/** A stored value has no computation to read its tags. They replace those of the value before it. */
function tagPrimed(member: Member, cell: Cell, names: string[]): void {
  const { clock } = tracking;
  const node = (cell.node ??= Object.assign(new Node(), { member, cell, checked: clock }));
  const sources: unknown[] = names.map(tagNamed).flatMap((tag) => [tag, tag.version]);
  for (let at = 0; at < node.count; at += 2) {
    if (!(node.sources[at] instanceof Tag)) sources.push(node.sources[at], node.sources[at + 1]);
  }
  node.count = (node.sources = sources).length;
}

const stale = ({ node }: Cell): 'tags' | undefined =>
  node && node.checked !== tracking.clock && hasInvalidTag(node) ? 'tags' : undefined;

/** It comes before the other options, so that an invalidation is never taken for an expiry. */
export const tagsOption: Option<'tags'> = {
  name: 'tags',
  expected: 'an array of strings, or a function that returns one',
  accepts: (tags) => Array.isArray(tags) || isFunction(tags),
  plan(member, tags) {
    excludes(member, 'tags', ['storage'], 'the property alone says what is cached');
    const namesOf = tagsOf(member, tags);
    let hasFailed = false;
    return {
      stale,
      expired: stale,
      around: (run) => (self, args) => {
        let names: string[] | undefined;
        try {
          observeTags((names = namesOf(self, args)));
          return run(self, args);
        } finally {
          // Last, since the body may call this member again.
          hasFailed = !names;
        }
      },
      skippedBody: () => hasFailed,
      begin(cell: Noted, self, args, isPrimed) {
        if (isPrimed) cell.notes.primedTags = namesOf(self, args);
      },
      filled(_place, held) {
        const cell: Noted = cellIn(held)!;
        if (!cell.notes.primedTags) return;
        tagPrimed(member, cell, cell.notes.primedTags);
        cell.notes.primedTags = undefined;
      },
      left(_place, _value, reason, cell) {
        // As after `invalidate`, its readers recompute even if it comes out the same.
        if (reason === 'tags' && cell?.node) cell.node.version++;
      },
    };
  },
};
