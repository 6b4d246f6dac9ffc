import type { Subject } from './subject.ts';

/** A ratio to the fastest of some peers or, with no peers, the figure itself. */
export interface Target {
  peers?: Subject[];
  /** Say how many times faster we are, and not what share of their time we take. */
  speedUp?: boolean;
  /** At most this, or at least this for a speed-up. With none, the figure is only reported. */
  limit?: number;
}

export interface Row {
  title: string;
  unit: 'ns' | 'ms' | 'MB' | 'B';
  ours: Subject;
  targets: Target[];
  /** How many times more rounds than usual: none for an exact figure, many for a noisy one. */
  rounds?: number;
  /** Its name in the chart, if it is drawn. */
  chart?: string;
}

export interface Section {
  title: string;
  rows: Row[];
}

export function subjectsOf({ ours, targets }: Row): Subject[] {
  return [...new Set([ours, ...targets.flatMap(({ peers = [] }) => peers)])];
}
