// Runs one script of the playground. The page starts a new worker for each run.
import { profile } from 'cachedprop/testing';
import { format } from 'node-inspect-extracted';
import type { Mapped } from '../source.ts';
import { print, redirectConsole } from './console.ts';
import { noteHandled } from './promises.ts';
import { placeOf, runScript } from './script.ts';
import { send } from './send.ts';

const REPORT_INTERVAL = 250;

const { report } = profile();
let hasFailed = false;

function sendProfile(): void {
  send({ kind: 'profile', rows: report() });
}

function fail(error: unknown): void {
  print({ level: 'error', place: placeOf(error) }, () =>
    format('Uncaught', error instanceof Error ? String(error) : error),
  );
  if (hasFailed) return;
  hasFailed = true;
  sendProfile();
  send({ kind: 'failed' });
}

async function run(script: Mapped): Promise<void> {
  // Timers that the script has set go on after its last line.
  setInterval(sendProfile, REPORT_INTERVAL);
  await runScript(script).catch(fail);
  sendProfile();
  send({ kind: 'end' });
}

redirectConsole();
addEventListener('error', (event) => {
  event.preventDefault();
  fail(event.error);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  noteHandled(event.promise);
  fail(event.reason);
});
addEventListener('message', ({ data }: MessageEvent<Mapped>) => run(data), { once: true });
