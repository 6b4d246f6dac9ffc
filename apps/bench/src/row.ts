import type { Subject } from './subject.ts';

/** A ratio to the fastest of some peers or, with no peers, the figure itself. */
export interface Target {
  peers?: Subject[];
  /** What to call the peer, if not by its own label. */
  label?: string;
  /** Say how many times faster we are, and not what share of their time we take. */
  speedUp?: boolean;
  /** At most this, or at least this for a speed-up. With none, the figure is only reported. */
  limit?: number;
}

export interface Row {
  title: string;
  unit: 'ns' | 'ms' | 'MB' | 'B' | 'reruns';
  ours: Subject;
  targets: Target[];
  /** How many times more rounds than usual: none for an exact figure, many for a noisy one. */
  rounds?: number;
  /** Its name in the chart, if it is drawn. */
  chart?: string;
  /** Its name on the short page, if it is there. */
  summary?: string;
}

export interface Section {
  title: string;
  rows: Row[];
}

/** One for each of a row's subjects, in their order. */
export type Figures = number[];

export interface Result {
  row: Row;
  figures: Figures;
}

export function figureOf({ row, figures }: Result, subject: Subject): number {
  return figures[subjectsOf(row).indexOf(subject)]!;
}

export function subjectsOf({ ours, targets }: Row): Subject[] {
  return [...new Set([ours, ...targets.flatMap(({ peers = [] }) => peers)])];
}
