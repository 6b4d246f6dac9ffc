import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { MagicString } from 'magic-string';
import { countUpTo } from './text.ts';

/**
 * MagicString maps added text to whatever came before it. So that text carries marks, which say
 * where it maps from there on, and which `finish` turns into segments of the map.
 */
export class Marks {
  /** Text after this maps to nothing. */
  readonly none: string;
  private readonly opening: string;

  /** @param marker Text that the source does not contain. */
  constructor(marker: string) {
    this.opening = `\0${marker}`;
    this.none = `${this.opening}\0`;
  }

  /** Text after this maps to an offset in the source. */
  to(offset: number): string {
    return `${this.opening}${offset}\0`;
  }

  /** The text without its marks, and the mappings with them. */
  finish(output: MagicString): { code: string; mappings: string } {
    const { mappings } = output.generateDecodedMap({ hires: 'boundary' });
    const place = locator(output.original);
    const lines = output
      .toString()
      .split('\n')
      .map((line, row) => {
        if (!line.includes(this.opening)) return line;
        const [first, ...rest] = line.split(this.opening);
        const old = (mappings[row] ?? []) as SourceMapSegment[];
        const segments: SourceMapSegment[] = [];
        let text = first!;
        let removed = 0;
        let next = 0;
        const add = (segment: SourceMapSegment): void => {
          if (segments.at(-1)?.[0] === segment[0]) segments.pop();
          segments.push(segment);
        };
        const keepUpTo = (column: number): void => {
          for (; next < old.length && old[next]![0] <= column; next++) {
            old[next]![0] -= removed;
            add(old[next]!);
          }
        };
        for (const part of rest) {
          keepUpTo(text.length + removed);
          const end = part.indexOf('\0');
          add(end ? [text.length, 0, ...place(Number(part.slice(0, end)))] : [text.length]);
          removed += this.opening.length + end + 1;
          text += part.slice(end + 1);
        }
        keepUpTo(Infinity);
        mappings[row] = segments;
        return text;
      });
    return { code: lines.join('\n'), mappings: encode(mappings) };
  }
}

/** From an offset to a line and a column, both from 0. */
function locator(source: string): (offset: number) => [number, number] {
  const starts = [0];
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
    starts.push(at + 1);
  return (offset) => {
    const row = countUpTo(starts, offset) - 1;
    return [row, offset - starts[row]!];
  };
}
