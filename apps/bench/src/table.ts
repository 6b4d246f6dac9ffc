import { figureOf, type Result, type Section, type Target } from './row.ts';

export const SUMMARY_HEADER = '| what | cachedprop | against | ratio |\n| --- | --: | --- | --- |';

export const headingOf = ({ title }: Section): string =>
  `\n### ${title}\n\n| what | cachedprop | against | ratio | target |\n| --- | --: | --- | --- | --- |`;

export const pageHeadingOf = ({ title }: Section): string =>
  `\n## ${title}\n\n| what | cachedprop | against |\n| --- | --: | --- |`;

export function round(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;

const oursIn = (result: Result): string =>
  `${round(figureOf(result, result.row.ours))} ${result.row.unit}`;

/** Against what, the ratio and the verdict. */
function cellsFor(result: Result, { peers, label, speedUp, limit }: Target): string[] {
  const { unit } = result.row;
  const ours = figureOf(result, result.row.ours);
  const verdict = (aim: string, met: boolean): string =>
    limit === undefined ? '' : met ? aim : `${aim} **missed**`;
  if (!peers)
    return ['', '', verdict(`≤ ${round(limit ?? 0)} ${unit}`, Number(ours.toFixed(1)) <= limit!)];

  const best = peers.toSorted((a, b) => figureOf(result, a) - figureOf(result, b))[0]!;
  const theirs = figureOf(result, best);
  const against = `${label ?? best.label}, ${round(theirs)} ${unit}`;
  // Two counts may both be zero.
  const ratio = (ours === theirs ? 1 : speedUp ? theirs / ours : ours / theirs).toFixed(2);
  return speedUp
    ? [against, `${ratio}× faster`, verdict(`≥ ${limit}×`, Number(ratio) >= limit!)]
    : [against, `${ratio}×`, verdict(`≤ ${limit}×`, Number(ratio) <= limit!)];
}

/** For the terminal: a line for each of the row's targets. */
export function linesFor(result: Result): string {
  const start = [result.row.title, oursIn(result)];
  return result.row.targets
    .map((target, index) => line([...(index ? ['', ''] : start), ...cellsFor(result, target)]))
    .join('\n');
}

/** Its first comparison, always as our share of the peer's figure, so that the column reads one way. */
export function summaryLine(result: Result): string {
  const cells = cellsFor(result, { ...result.row.targets[0], speedUp: false });
  return line([result.row.summary!, oursIn(result), ...cells.slice(0, 2)]);
}

/** For the manual, which has no use for our targets. */
export function pageLine(result: Result): string {
  const comparisons = result.row.targets
    .filter(({ peers }) => peers)
    .map((target) => cellsFor(result, { ...target, speedUp: false }))
    .map(([against, ratio]) => `${against} (${ratio})`);
  return line([result.row.title, oursIn(result), comparisons.join('; ')]);
}
