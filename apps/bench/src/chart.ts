import { figureOf, subjectsOf, type Result } from './row.ts';
import { round } from './table.ts';

const [WIDTH, LEFT, LONGEST, LINE] = [720, 190, 450, 22];

/** An SVG with a group of bars for each row. Each group has its own scale. */
export function drawChart(results: Result[]): string {
  const parts: string[] = [];
  let y = 8;
  for (const result of results) {
    const { row } = result;
    const subjects = subjectsOf(row).sort((a, b) => figureOf(result, a) - figureOf(result, b));
    const slowest = figureOf(result, subjects.at(-1)!);
    parts.push(`<text x="16" y="${(y += LINE)}" font-weight="bold">${row.chart}</text>`);
    for (const subject of subjects) {
      const value = figureOf(result, subject);
      const length = Math.max(Math.round((value / slowest) * LONGEST), 1);
      y += LINE;
      parts.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${subject.label}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${length}" height="15" fill="${subject === row.ours ? '#2456c9' : '#b9c1d0'}"/>`,
        `<text x="${LEFT + length + 6}" y="${y}">${round(value)} ${row.unit}</text>`,
      );
    }
    y += 12;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="system-ui, sans-serif" font-size="13" fill="#1c2330">`,
    '<title>Time for one operation, with objects as values. Shorter is better.</title>',
    '<rect width="100%" height="100%" fill="white"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
