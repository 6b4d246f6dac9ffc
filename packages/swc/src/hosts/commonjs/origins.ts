import { decode } from '@jridgewell/sourcemap-codec';
import { countUpTo } from '../../front-end/text.ts';

/** A line and a column of the source as one number, for comparing. */
const placeOf = (line: number, column: number): number => line * 2 ** 26 + column;

const latest = (places: number[]): number => places.reduce((a, b) => Math.max(a, b), -1);

/** Where in the source the lines of compiled code came from. A line that SWC added has -1. */
export class Origins {
  /** For each line, its latest place in the source. */
  readonly byLine: number[];
  private readonly breaks: number[];

  constructor(code: string, map: string | undefined) {
    this.byLine = decode(map ? JSON.parse(map).mappings : '').map((segments) =>
      latest(segments.map((each) => (each.length === 1 ? -1 : placeOf(each[2], each[3])))),
    );
    this.breaks = [...code.matchAll(/\n/g)].map(({ index }) => index);
  }

  /** The latest place of the lines between two offsets of the compiled code. */
  of(start: number, end: number = start): number {
    const lineAt = (offset: number): number => countUpTo(this.breaks, offset - 1);
    return latest(this.byLine.slice(lineAt(start), lineAt(end) + 1));
  }
}
