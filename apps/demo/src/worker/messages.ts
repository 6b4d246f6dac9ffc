import type { Row } from '../profile.ts';

export interface Line {
  level: 'log' | 'warn' | 'error';
  text: string;
}

/** What the worker tells the page. The page sends it one thing: the script to run. */
export type Message =
  | { kind: 'line'; line: Line }
  | { kind: 'profile'; rows: Row[] }
  | { kind: 'end'; failed: boolean };
