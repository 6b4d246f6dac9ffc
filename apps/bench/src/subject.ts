import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT: string = path.dirname(import.meta.dirname);

/** One variant of one job. */
export interface Subject {
  label: string;
  /** One measurement, in a process of its own. `quick` cuts the repetitions to a few. */
  measure(quick: boolean): number | Promise<number>;
}

const subjects = new Map<string, Subject>();

/** The first subject that was made for this work, so that rows which have it in common measure it once. */
export function shared(work: unknown[], subject: Subject): Subject {
  const key = JSON.stringify([subject.label, work]);
  if (!subjects.has(key)) subjects.set(key, subject);
  return subjects.get(key)!;
}

let files = 0;

/** Writes a generated file where it can import this package's dependencies, and gives its path. */
export function scratchFile(text: string, name: string = 'js'): string {
  // A bare extension asks for a new name.
  const file = path.join(
    ROOT,
    '.tmp',
    name.includes('.') ? name : `${process.pid}-${files++}.${name}`,
  );
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

/** Runs a script that prints one number. */
export function numberFrom(script: string, ...args: string[]): number {
  const output = execFileSync(process.execPath, ['--expose-gc', script, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const value = Number(output.trim() || NaN);
  if (!Number.isFinite(value)) throw new Error(`${script} printed no number: ${output}`);
  return value;
}

export function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
