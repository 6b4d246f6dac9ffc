import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FILES, labelsOf, nameOf, publish, publishedOn } from '../src/page.ts';
import { subjectsOf } from '../src/row.ts';
import { SECTIONS } from '../src/sections.ts';

test('a run of one section keeps the figures of the others', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cachedprop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    page: `${folder}/page.md`,
    tables: `${folder}/tables.md`,
    saved: `${folder}/figures.json`,
  };
  copyFileSync(FILES.tables, files.tables);
  copyFileSync(FILES.page, files.page);

  function write(title, ours) {
    const published = publishedOn('a machine', files);
    const section = SECTIONS.find((each) => each.title === title);
    for (const row of section.rows) {
      const figures = subjectsOf(row).map((subject) => (subject === row.ours ? ours : 2));
      published.rows[nameOf(section, row)] = [labelsOf(row), ...figures];
    }
    return publish(SECTIONS, published, files);
  }
  await write('Getters', 3);
  const missing = await write('Changes', 8);

  const [summary, figures] = [files.page, files.tables].map((file) =>
    readFileSync(file, 'utf8').replace(/ +/g, ' '),
  );
  expect(summary).toContain('| read a cached getter | 3 ns | hand-written, 2 ns | 1.50× |');
  expect(figures).toContain('| 3 ns | hand-written, 2 ns (1.50×)');
  expect(figures).toContain('| 8 ns | hand-written, 2 ns (4.00×) |');
  expect(figures).not.toContain('## Methods');
  expect(missing).toContain('Methods: hit, one argument, numbers');
  expect(() => publishedOn('another machine', files)).toThrow('from a machine');
});

test('no two rows have one name', () => {
  const names = SECTIONS.flatMap((section) => section.rows.map((row) => nameOf(section, row)));
  expect(new Set(names).size).toBe(names.length);
});
