import { originalPositionFor, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping';

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface Problem extends Place {
  text: string;
  /** An import that fixes it. */
  lineToAdd?: string;
}

/** Code, with its map to the visitor's source. With no map it is that source. */
export interface Mapped {
  code: string;
  map?: EncodedSourceMap | undefined;
}

/** Gives `undefined` for a place in code that a compiler added. */
export function originalPlace(map: Mapped['map'], place: Place): Place | undefined {
  if (!map) return place;
  const needle = { line: place.line, column: place.column - 1 };
  const { line, column } = originalPositionFor(new TraceMap(map), needle);
  return line === null ? undefined : { line, column: column + 1 };
}
