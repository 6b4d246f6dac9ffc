import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { BUILD } from './build/rows.ts';
import { drawChart } from './chart.ts';
import { subjectsOf, type Row } from './row.ts';
import { chromiumVersion } from './runtime/hosts.ts';
import { RUNTIME } from './runtime/rows.ts';
import { ROOT } from './subject.ts';
import { HEADER, linesFor, type Figures } from './table.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '5' },
  },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error('--rounds takes a whole number above 0.');
if (values.write && (values.quick || positionals.length)) {
  throw new Error('--write needs a full run. Leave out --quick and the filter.');
}

const figures: Figures = new Map();

/** The variants take turns, so a slow spell of the machine falls on all alike. */
async function measure(row: Row): Promise<void> {
  const samples = new Map(
    subjectsOf(row)
      .filter((subject) => !figures.has(subject))
      .map((subject) => [subject, [] as number[]]),
  );
  const count = values.quick ? 1 : rounds * (row.rounds ?? 1) || 1;
  for (let round = 0; round < count; round++) {
    const turns = round % 2 ? [...samples].reverse() : [...samples];
    for (const [subject, taken] of turns) taken.push(await subject.measure(values.quick));
  }
  for (const [subject, taken] of samples) {
    // Noise only ever adds time, so a time is the best round. A size is the median.
    figures.set(
      subject,
      taken.sort((a, b) => a - b)[row.unit.endsWith('s') ? 0 : taken.length >> 1]!,
    );
  }
}

const report: string[] = [];
const print = (text: string): void => console.log(report[report.push(text) - 1]);

rmSync(path.join(ROOT, '.tmp'), { recursive: true, force: true });
const filter = new RegExp(positionals.join('|'), 'i');
const sections = [...RUNTIME, ...BUILD];
for (const section of sections) {
  const rows = section.rows.filter(({ title }) => filter.test(`${section.title}: ${title}`));
  if (rows.length) print(`\n### ${section.title}\n\n${HEADER}`);
  for (const row of rows) {
    await measure(row);
    print(linesFor(row, figures));
  }
}
if (!figures.size)
  throw new Error(`No row matches ${filter}. Try "Getters", "Methods" or "Build".`);

const hosts = [`Node ${process.versions.node}`, chromiumVersion && `Chromium ${chromiumVersion}`];
print(
  `\nMeasured on ${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()}, ${hosts.filter(Boolean).join(', ')}.`,
);
if (values.quick)
  console.log('A quick run shows that the benchmark works. Its figures mean little.');

if (values.write) {
  const page = path.join(ROOT, '../../docs/performance.md');
  const text = readFileSync(page, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/,
    () => `\n${report.join('\n')}\n\n`,
  );
  writeFileSync(page, await format(text, { parser: 'markdown' }));
  const charted = sections.flatMap(({ rows }) => rows).filter(({ chart }) => chart);
  writeFileSync(page.replace(/md$/, 'svg'), drawChart(charted, figures));
}
