import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FlattenMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { expect } from 'vitest';

/** Where `program/model.ts` throws. */
const THROW = /model\.ts:19:11\b/;
/** A minifier may drop `new`, which leaves the position of `Error`. */
const MINIFIED_THROW = /model\.ts:19:(11|15)\b/;

export const MISUSE: RegExp = /model\.ts:5:3: CACHED_ON_FIELD: @cached cannot go on a field/;

function parse(output: string): { stack: string } {
  const report = JSON.parse(/REPORT (.*)/.exec(output)?.[1] ?? '{}');
  expect(report.facts, output).toEqual([1, 40, 1, 40, 2]);
  return report;
}

/** For a host that maps stack traces itself. */
export function expectReport(output: string): void {
  expect(parse(output).stack).toMatch(THROW);
}

async function load(address: string): Promise<string> {
  if (address.startsWith('/')) return readFileSync(address, 'utf8');
  if (address.startsWith('file:')) return readFileSync(fileURLToPath(address), 'utf8');
  return (await fetch(address)).text();
}

/** Where a line of a stack trace points to, by the source map of the file that it names. */
export async function originalPlace(frame: string): Promise<string> {
  const [, address, line, column] = /((?:\w+:\/)?\/\S+):(\d+):(\d+)/.exec(frame)!;
  const link = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(await load(address!))![1]!;
  const map = new FlattenMap(await load(new URL(link, new URL(address!, 'file:///')).href));
  const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  return `${place.source}:${place.line}:${place.column! + 1}`;
}

/** For a browser or Next.js, whose stack traces point into the output. */
export async function expectReportThroughMap(output: string): Promise<void> {
  expect(await originalPlace(parse(output).stack)).toMatch(MINIFIED_THROW);
}
