import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import getPort from 'get-port';
import { vi } from 'vitest';

export const E2E: string = path.dirname(import.meta.dirname);
export const REPOSITORY: string = path.join(E2E, '../..');

/** As in a user's terminal: nothing that the test runner has set. */
function environment(bin: string | undefined): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_(ENV|PATH|OPTIONS)$|TEST$|MODE$|PNPM_|npm_(package|lifecycle)_)/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    PATH: [bin, process.env.PATH].filter(Boolean).join(path.delimiter),
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
  };
}

export interface Started {
  child: ChildProcess;
  output(): string;
  stop(): void;
}

export function start(command: string, cwd: string, bin?: string): Started {
  const env = environment(bin);
  // Its own process group, so that `stop` reaches what the shell starts.
  const child = spawn(command, {
    cwd,
    env,
    shell: true,
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return {
    child,
    output: () => stripVTControlCharacters(output),
    stop: () =>
      void (child.exitCode === null && !child.signalCode && process.kill(-child.pid!, 'SIGKILL')),
  };
}

/** Gives the output. If the command fails, the error has the output. */
export async function run(command: string, cwd: string, bin?: string): Promise<string> {
  const { child, output } = start(command, cwd, bin);
  child.stdin!.end();
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`\`${command}\` failed:\n${output()}`);
  return output();
}

/** Starts a server on a free loopback port, whose number goes after the command. */
export async function serve(
  command: string,
  cwd: string,
  bin?: string,
): Promise<Started & { url: string }> {
  const port = await getPort({ host: '127.0.0.1' });
  const server = start(`${command} ${port}`, cwd, bin);
  const url = `http://127.0.0.1:${port}/`;
  await vi
    .waitFor(() => fetch(url), { timeout: 60_000, interval: 200 })
    .catch(() => {
      server.stop();
      throw new Error(`\`${command}\` did not start:\n${server.output()}`);
    });
  return { ...server, url };
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}
