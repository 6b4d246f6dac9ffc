import type { Row } from '../profile.ts';
import type { Place } from '../source.ts';

/** Text, or the rows of a table with its heading first. */
export type Content = string | string[][];

export interface Line {
  /** A line with the id of an earlier one replaces it. */
  id: number;
  level: 'log' | 'warn' | 'error';
  content: Content;
  /** Where an uncaught error was made. */
  place?: Place | undefined;
}

/** What the worker tells the page. The page sends it one thing: the script to run. */
export type Message =
  ({ kind: 'line' } & Line) | { kind: 'profile'; rows: Row[] } | { kind: 'failed' | 'end' };

export function mapTexts(content: Content, change: (text: string) => string): Content {
  return typeof content === 'string' ? change(content) : content.map((row) => row.map(change));
}
