// Packs the engine's memory for `wat/unpack.wat`. Each file that uses us pays for unpacking it, so
// the format is a plain one that is read eight bytes at a time, and that no library writes.
//
// A step is a byte with two counts of four bits, then that many new bytes, then a distance of two
// bytes from which to repeat that many and `MIN_MATCH` more. A count of 15 goes on in four bytes.

export const MIN_MATCH = 6;
const MIN_DISTANCE = 8;
const MAX_DISTANCE = 0xffff;
const TRIES = 48;

/** The last step has no repeat. */
export function pack(bytes: Uint8Array): Uint8Array {
  const input = Buffer.from(bytes);
  const output: number[] = [];
  const latest = new Map<number, number>();
  const earlier = new Int32Array(input.length);
  const number = (value: number, size: number): void => {
    for (let byte = 0; byte < size; byte++) output.push((value >> (8 * byte)) & 255);
  };

  function step(from: number, to: number, extra: number): void {
    output.push((Math.min(to - from, 15) << 4) | Math.min(extra, 15));
    if (to - from >= 15) number(to - from, 4);
    if (extra >= 15) number(extra, 4);
    for (let at = from; at < to; at++) output.push(input[at]!);
  }

  function longestMatch(at: number): { length: number; distance: number } {
    let best = { length: 0, distance: 0 };
    let from = earlier[at]!;
    for (let left = TRIES; left && from >= 0 && at - from <= MAX_DISTANCE; left--) {
      let length = 0;
      while (at + length < input.length && input[from + length] === input[at + length]) length++;
      if (length > best.length && at - from >= MIN_DISTANCE) best = { length, distance: at - from };
      from = earlier[from]!;
    }
    return best;
  }

  let written = 0;
  for (let at = 0; at + MIN_MATCH <= input.length; at++) {
    const key = input.readUIntLE(at, MIN_MATCH);
    earlier[at] = latest.get(key) ?? -1;
    latest.set(key, at);
    if (at < written) continue;
    const { length, distance } = longestMatch(at);
    if (!length) continue;
    step(written, at, length - MIN_MATCH);
    number(distance, 2);
    written = at + length;
  }
  step(written, input.length, 0);
  return Uint8Array.from(output);
}
