import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, vi } from 'vitest';
import { Project, scratchFolder } from './project.ts';
import { E2E, run, start, writeFiles, type Started } from './shell.ts';

/** It saves nothing by itself, but loads a snapshot that is in `folder`. */
export async function startRedis(port: number, folder: string = scratchFolder()): Promise<Started> {
  const redis = start(`exec redis-server --bind 127.0.0.1 --port ${port} --save ''`, folder);
  onTestFinished(redis.stop);
  await vi.waitFor(() => expect(redis.output()).toContain('Ready to accept'), 10_000);
  return redis;
}

export async function redisCli(port: number, command: string): Promise<string> {
  return (await run(`redis-cli -h 127.0.0.1 -p ${port} ${command}`, E2E)).trim();
}

type Ask = (method: string, argument?: unknown) => Promise<Record<string, unknown>>;

/** Starts a script of the folder `redis`, with its arguments, and gives a way to call its methods. */
export function startService(script: string, folder: string = E2E): Ask {
  const { child, stop, output } = start(
    `node --import @cachedprop/swc/register redis/${script}`,
    folder,
  );
  onTestFinished(stop);
  const waiting: { resolve(answer: Record<string, unknown>): void; reject(error: Error): void }[] =
    [];
  createInterface(child.stdout!).on('line', (line) => {
    const answer = JSON.parse(line);
    waiting[answer.request]!.resolve(answer);
  });
  child.on('exit', () => {
    const error = new Error(output());
    for (const { reject } of waiting) reject(error);
  });
  return (method, argument = '') =>
    new Promise((resolve, reject) => {
      const request = waiting.push({ resolve, reject }) - 1;
      child.stdin!.write(`${JSON.stringify([request, method, argument])}\n`);
    });
}

/** A folder where the scripts get Keyv 5 and its Redis adapter. */
export function withKeyv5(): string {
  const { folder } = new Project('keyv-5');
  for (const file of ['redis/reader.ts', 'redis/tagged.ts', 'redis/answer.ts']) {
    writeFiles(folder, { [file]: readFileSync(`${E2E}/${file}`, 'utf8') });
  }
  return folder;
}
