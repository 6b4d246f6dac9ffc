// A draft is an example, or the code of a link, with the visitor's edits. Each has its own address,
// so Back and a reload return to it.
import { EXAMPLES } from './examples.ts';
import { codeIn, hasCode } from './link.ts';

export interface Draft {
  hash: string;
  /** The text before any edit. */
  original: string;
}

const LAST_OPENED = 'last opened';

/** A tab's own copy comes first, so that a reload never shows what another tab wrote. */
const STORAGES = ['sessionStorage', 'localStorage'] as const;

function read(key: string): string | undefined {
  try {
    const copies = STORAGES.map((storage) => window[storage].getItem(`playground ${key}`));
    return copies.find((copy) => copy !== null);
  } catch {
    return undefined;
  }
}

/** Gives false if the browser's storage is full or turned off. */
function write(key: string, text: string | undefined): boolean {
  try {
    for (const storage of STORAGES) {
      if (text === undefined) window[storage].removeItem(`playground ${key}`);
      else window[storage].setItem(`playground ${key}`, text);
    }
    return true;
  } catch {
    return false;
  }
}

export const EXAMPLE_DRAFTS: (Draft & { name: string })[] = Object.entries(EXAMPLES).map(
  ([name, original]) => ({ name, original, hash: `#playground:${name.toLowerCase()}` }),
);

export function draftAt(hash: string): Draft | undefined {
  if (!hasCode(hash)) return EXAMPLE_DRAFTS.find((example) => example.hash === hash);
  // The editor has one kind of line break.
  const original = codeIn(hash)?.replace(/\r\n?/g, '\n');
  return original === undefined ? undefined : { hash, original };
}

export function lastOpened(): Draft {
  return draftAt(read(LAST_OPENED) ?? '') ?? EXAMPLE_DRAFTS[0]!;
}

export function noteOpened({ hash }: Draft): void {
  write(LAST_OPENED, hash);
}

export function savedText({ hash, original }: Draft): string {
  return read(hash) ?? original;
}

/** Gives whether the text will be there after a reload. */
export function save({ hash, original }: Draft, text: string): boolean {
  return write(hash, text === original ? undefined : text);
}
