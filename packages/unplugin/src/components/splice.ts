import type { SourceFile } from '@cachedprop/core';
import { encode, type SourceMapMappings, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { MagicString } from 'magic-string';
import type { Output } from '../compilers/compiler.ts';

/** New text for a stretch of a file, with a map that counts from the start of each. */
export interface Piece {
  start: number;
  end: number;
  code: string;
  mappings: SourceMapMappings;
}

function unchanged(source: string, start: number, end: number): Piece {
  const code = source.slice(start, end);
  const { mappings } = new MagicString(code).generateDecodedMap({ hires: 'boundary' });
  return { start, end, code, mappings };
}

export const countBreaks = (text: string): number => text.split('\n').length - 1;

const endOf = (text: string): [line: number, column: number] => [
  countBreaks(text),
  text.length - text.lastIndexOf('\n') - 1,
];

/** The file with the pieces in it, which are in order, and one map for all. */
export function splice({ source, filename }: SourceFile, pieces: Piece[]): Output {
  const all = [
    ...pieces.flatMap((piece, index) => [
      unchanged(source, pieces[index - 1]?.end ?? 0, piece.start),
      piece,
    ]),
    unchanged(source, pieces.at(-1)!.end, source.length),
  ];
  let code = '';
  const lines: SourceMapMappings = [];
  for (const piece of all) {
    const [line, column] = endOf(code);
    const [fromLine, fromColumn] = endOf(source.slice(0, piece.start));
    const move = (segment: SourceMapSegment, by: number): SourceMapSegment =>
      segment.length === 1
        ? [segment[0] + by]
        : [segment[0] + by, 0, segment[2] + fromLine, segment[3] + (segment[2] ? 0 : fromColumn)];
    piece.code.split('\n').forEach(({ length }, index) => {
      const segments = (lines[line + index] ??= []);
      for (const segment of piece.mappings[index] ?? []) {
        if (segment[0] < length) segments.push(move(segment, index ? 0 : column));
      }
    });
    code += piece.code;
  }
  const map = { version: 3, sources: [filename], sourcesContent: [source], names: [] };
  return { code, map: { ...map, mappings: encode(lines) } };
}
