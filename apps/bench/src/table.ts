import type { Row, Target } from './row.ts';
import type { Subject } from './subject.ts';

export type Figures = Map<Subject, number>;

export const HEADER =
  '| what | cachedprop | against | ratio | target |\n| --- | --: | --- | --- | --- |';

export function round(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

function cellsFor(row: Row, { peers, speedUp, limit }: Target, figures: Figures): string[] {
  const ours = figures.get(row.ours)!;
  const verdict = (aim: string, met: boolean): string =>
    limit === undefined ? '' : met ? aim : `${aim} **missed**`;
  if (!peers)
    return [
      '',
      '',
      verdict(`≤ ${round(limit ?? 0)} ${row.unit}`, Number(ours.toFixed(1)) <= limit!),
    ];

  const best = peers.toSorted((a, b) => figures.get(a)! - figures.get(b)!)[0]!;
  const theirs = figures.get(best)!;
  const against = `${best.label}, ${round(theirs)} ${row.unit}`;
  const ratio = (speedUp ? theirs / ours : ours / theirs).toFixed(2);
  return speedUp
    ? [against, `${ratio}× faster`, verdict(`≥ ${limit}×`, Number(ratio) >= limit!)]
    : [against, `${ratio}×`, verdict(`≤ ${limit}×`, Number(ratio) <= limit!)];
}

/** Markdown: a line for each of the row's targets. */
export function linesFor(row: Row, figures: Figures): string {
  const start = [row.title, `${round(figures.get(row.ours)!)} ${row.unit}`];
  return row.targets
    .map(
      (target, index) =>
        `| ${[...(index ? ['', ''] : start), ...cellsFor(row, target, figures)].join(' | ')} |`,
    )
    .join('\n');
}
