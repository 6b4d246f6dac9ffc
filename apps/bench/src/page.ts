import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.ts';
import { subjectsOf, type Figures, type Result, type Row, type Section } from './row.ts';
import { ROOT } from './subject.ts';
import { SUMMARY_HEADER, pageHeadingOf, pageLine, summaryLine } from './table.ts';

export const FILES = {
  page: path.join(ROOT, '../../docs/performance.md'),
  tables: path.join(ROOT, '../../docs/benchmarks.md'),
  saved: path.join(ROOT, 'figures.json'),
};

/** What the page shows. It is kept so that a run of some rows can rewrite the whole page. */
export interface Published {
  machine: string;
  chromium?: string | undefined;
  /** For each row, the figures under the names of its subjects. */
  rows: Record<string, [labels: string, ...figures: Figures]>;
}

export const nameOf = (section: Section, row: Row): string => `${section.title}: ${row.title}`;

export const labelsOf = (row: Row): string =>
  subjectsOf(row)
    .map(({ label }) => label)
    .join(' | ');

export const footerOf = ({ machine, chromium }: Published): string =>
  `Measured on ${machine}${chromium ? `, Chromium ${chromium}` : ''}.`;

/** The figures that a run of some rows adds to. */
export function publishedOn(machine: string, files = FILES): Published {
  if (!existsSync(files.saved)) return { machine, rows: {} };
  const saved: Published = JSON.parse(readFileSync(files.saved, 'utf8'));
  if (saved.machine !== machine) {
    throw new Error(`The other figures are from ${saved.machine}. Leave out the filter.`);
  }
  return saved;
}

async function replacePart(file: string, name: string, lines: string[]): Promise<void> {
  const page = readFileSync(file, 'utf8');
  const part = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- end of ${name} -->)`);
  if (!part.test(page)) throw new Error(`${file} lacks the comments around its ${name}.`);
  await writeFormatted(
    file,
    page.replace(part, () => `\n\n${lines.join('\n')}\n\n`),
  );
}

async function writeFormatted(filepath: string, text: string): Promise<void> {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** Rewrites the two pages and the chart, and gives the names of the rows that have no figures. */
export async function publish(
  sections: Section[],
  published: Published,
  files = FILES,
): Promise<string[]> {
  const rows: Published['rows'] = {};
  const [tables, missing, results] = [[] as string[], [] as string[], [] as Result[]];
  for (const section of sections) {
    const lines = section.rows.flatMap((row) => {
      const name = nameOf(section, row);
      const [labels, ...figures] = published.rows[name] ?? [];
      if (labels !== labelsOf(row)) return (missing.push(name), []);
      rows[name] = [labels, ...figures];
      results.push({ row, figures });
      return pageLine({ row, figures });
    });
    if (lines.length) tables.push(pageHeadingOf(section), ...lines);
  }
  await writeFormatted(files.saved, JSON.stringify({ ...published, rows }));

  const summary = [SUMMARY_HEADER, ...results.filter(({ row }) => row.summary).map(summaryLine)];
  await replacePart(files.page, 'summary', summary);
  await replacePart(files.tables, 'figures', [...tables, '', footerOf(published)]);
  writeFileSync(
    files.page.replace(/md$/, 'svg'),
    drawChart(results.filter(({ row }) => row.chart)),
  );
  return missing;
}
