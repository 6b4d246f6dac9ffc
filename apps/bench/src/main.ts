import { rmSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { measure } from './measure.ts';
import { footerOf, labelsOf, nameOf, publish, publishedOn, type Published } from './page.ts';
import { chromiumVersion } from './runtime/hosts.ts';
import { SECTIONS } from './sections.ts';
import { ROOT } from './subject.ts';
import { headingOf, linesFor } from './table.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    short: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '5' },
  },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error('--rounds takes a whole number above 0.');
if (values.write && values.quick) throw new Error('--write needs real figures. Leave out --quick.');

const filter = new RegExp(positionals.join('|'), 'i');
const chosen = SECTIONS.map((section) => ({
  ...section,
  rows: section.rows.filter((row) => filter.test(nameOf(section, row))),
})).filter(({ rows }) => rows.length);
if (!chosen.length) {
  throw new Error(`No row matches ${filter}. Try "Getters", "Methods" or "Build".`);
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}`;
const published: Published =
  values.write && positionals.length ? publishedOn(machine) : { machine, rows: {} };

rmSync(path.join(ROOT, '.tmp'), { recursive: true, force: true });
for (const section of chosen) {
  console.log(headingOf(section));
  for (const row of section.rows) {
    try {
      const figures = await measure(row, { ...values, rounds });
      published.rows[nameOf(section, row)] = [labelsOf(row), ...figures];
      console.log(linesFor({ row, figures }));
    } catch (error) {
      // The other rows take minutes, and are worth having.
      console.error(`"${row.title}" failed. ${(error as Error).message}`);
      delete published.rows[nameOf(section, row)];
      process.exitCode = 1;
    }
  }
}
published.chromium = chromiumVersion ?? published.chromium;
console.log(`\n${footerOf(published)}`);
if (values.quick)
  console.log('A quick run shows that the benchmark works. Its figures mean little.');

if (values.write) {
  const missing = await publish(SECTIONS, published);
  if (missing.length) console.log(`The page has no figures for:\n- ${missing.join('\n- ')}`);
}
