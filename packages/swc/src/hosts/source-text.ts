import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** A file's text as tsc reads it: UTF-8, or UTF-16 after a byte-order mark. */
export function readSource(filename: string): string {
  const bytes = readFileSync(filename);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  // In UTF-16, one of the first two bytes of a program is zero.
  if (encoding === 'utf-8' && bytes.subarray(0, 2).includes(0)) {
    throw new SyntaxError(
      `cachedprop: ${filename} looks like UTF-16 with no byte-order mark. Save it as UTF-8.`,
    );
  }
  if (encoding === 'utf-8' && !isUtf8(bytes)) warnOfLostText(filename, text);
  return text;
}

const warned = new Set<string>();

/** Not an error: Node and tsc accept such a file, and the bytes may be in a comment. */
function warnOfLostText(filename: string, text: string): void {
  if (warned.has(filename)) return;
  warned.add(filename);
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  process.emitWarning(
    `cachedprop: ${filename}:${line} has bytes that are not UTF-8, which are read as U+FFFD. Save the file as UTF-8.`,
  );
}
