import type { FileDescription, MemberKey } from './description.ts';
import { MARKER } from './template-syntax.ts';

/** The suffix for a name that would clash: text that no name in the file has. */
export function markerFor({ mentions }: Pick<FileDescription<unknown>, 'mentions'>): string {
  let marker = MARKER;
  for (let attempt = 2; mentions(marker); attempt++) marker = MARKER + attempt;
  return marker;
}

/** For a front end that has the file's text: `mentions` and `spells`. A comment's words count too. */
export function wordsOf(source: string): Pick<FileDescription<unknown>, 'mentions' | 'spells'> {
  const text = source.replace(/\\u(?:00|\{0*)([0-7][\da-f])\}?/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  let words: Set<string> | undefined;
  return {
    mentions: (part) => text.includes(part),
    // With no text, any name may be in use.
    spells: (name) => !text || (words ??= new Set(text.match(/#?[\w$]+/g))).has(name),
  };
}

/** The start of the names that belong to a member. */
export function stemOf<N>(key: MemberKey<N>): string {
  if (key.kind === 'computed') return key.kind;
  // A leading underscore would attract the usual property-mangling pattern.
  return key.name.replace(/\W/g, '').replace(/^[\d_]+/, '') || 'member';
}

/** Gives out the names of one scope. Each is as plain as it can be without a clash. */
export class Names {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly marker: string,
    private readonly isInUse: (name: string) => boolean,
  ) {}

  take(wanted: string): string {
    const count = this.counts.get(wanted) ?? (this.isInUse(wanted) ? 1 : 0);
    this.counts.set(wanted, count + 1);
    return count ? wanted + this.marker + (count > 1 ? `_${count}` : '') : wanted;
  }
}
