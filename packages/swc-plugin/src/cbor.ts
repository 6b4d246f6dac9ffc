import { ESCAPE } from './protocol.ts';

/** CBOR as one character for each byte, so that the engine joins it natively. It may hold escapes. */
export type Bytes = string;

export const MAJOR = { uint: 0, bytes: 2, text: 3, array: 4, tag: 6 } as const;

const unit = String.fromCharCode;

export const EMPTY_LIST: Bytes = '\x80';
export const NOWHERE: Bytes = unit(ESCAPE.nowhere);

export function head(major: number, value: number): Bytes {
  const first = major << 5;
  if (value < 24) return unit(first | value);
  if (value < 0x100) return unit(first | 24, value);
  if (value < 0x10000) return unit(first | 25, value >> 8, value & 255);
  return unit(first | 26, value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255);
}

export const uint = (value: number): Bytes => head(MAJOR.uint, value);
export const bool = (value: boolean): Bytes => (value ? '\xf5' : '\xf4');
export const list = (...items: Bytes[]): Bytes => head(MAJOR.array, items.length) + items.join('');
export const tag = (place: number): Bytes => head(MAJOR.tag, place);

export function float(value: number): Bytes {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  return unit(0xfb, ...new Uint8Array(view.buffer));
}

const NOT_ASCII = /[\u0080-\uffff]/;

/** A lone surrogate takes three bytes, as in SWC's strings. */
export function utf8(value: string): Bytes {
  if (!NOT_ASCII.exec(value)) return value;
  return value.replace(/[\u{80}-\u{10ffff}]/gu, (character) => {
    const point = character.codePointAt(0)!;
    const tail = (shift: number): number => 0x80 | ((point >> shift) & 63);
    if (point < 0x800) return unit(0xc0 | (point >> 6), tail(0));
    if (point < 0x10000) return unit(0xe0 | (point >> 12), tail(6), tail(0));
    return unit(0xf0 | (point >> 18), tail(12), tail(6), tail(0));
  });
}

export function text(value: string, major: number = MAJOR.text): Bytes {
  const bytes = utf8(value);
  return head(major, bytes.length) + bytes;
}

export function copy(start: number, end: number): Bytes {
  return unit(ESCAPE.copy, start, start >>> 16, end, end >>> 16);
}

export function spanAt(start: number, end: number = start): Bytes {
  return head(MAJOR.array, 2) + uint(start) + uint(end);
}

export function spanWithComments(comments: Bytes[]): Bytes {
  const escaped = comments.map(
    (each) => unit(ESCAPE.comment, each.length, each.length >>> 16) + each,
  );
  return escaped.join('') + NOWHERE;
}

export class Reader {
  at: number;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array, at: number = 0) {
    this.bytes = bytes;
    this.at = at;
  }

  /** Passes the next item's head, and gives its number: a value, a length or a tag. */
  head(): number {
    const { bytes } = this;
    const short = bytes[this.at++]! & 31;
    if (short < 24) return short;
    let value = 0;
    for (let left = 1 << (short - 24); left; left--) value = value * 256 + bytes[this.at++]!;
    return value;
  }

  /** Passes the next item's head if it has this major type. */
  pass(major: number): boolean {
    const fits = this.bytes[this.at]! >> 5 === major;
    if (fits) this.head();
    return fits;
  }

  span(): { start: number; end: number } {
    this.head();
    return { start: this.head(), end: this.head() };
  }

  float(): number {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset).getFloat64(this.at + 1);
  }
}
