import { describeCauses, type Row } from '../profile.ts';
import type { Line, Message } from '../worker/messages.ts';
import { byId, html } from './dom.ts';

const status = byId('run-status');
const lines = byId('console');
const table = byId('profile');
const stopButton = byId<HTMLButtonElement>('stop');

let worker: Worker | undefined;
let scrolling = 0;

function print({ level, text }: Line): void {
  lines.append(html('div', { className: level }, text));
  // Once a frame, since scrolling lays the lines out.
  cancelAnimationFrame(scrolling);
  scrolling = requestAnimationFrame(() => (lines.scrollTop = lines.scrollHeight));
}

function showProfile(rows: Row[]): void {
  const cellsOf = ({ member, hits, computations, computeMs, savedMs, causes }: Row): string[] => [
    member,
    String(hits),
    String(computations),
    computeMs.toFixed(1),
    savedMs.toFixed(1),
    describeCauses(causes),
  ];
  const body = table.querySelector('tbody')!;
  const next = rows.map((row) =>
    html('tr', {}, ...cellsOf(row).map((text) => html('td', {}, text))),
  );
  // Most reports repeat the last one, and replacing it would end a selection of its text.
  const isSame = (row: Node, index: number): boolean => row.isEqualNode(body.rows[index]!);
  if (next.length !== body.rows.length || !next.every(isSame)) body.replaceChildren(...next);
}

function receive(message: Message): void {
  if (message.kind === 'line') print(message.line);
  else if (message.kind === 'profile') showProfile(message.rows);
  else status.textContent = message.failed ? 'Ended with an error.' : 'Ran to its last line.';
}

function endWorker(reason: string): void {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  status.textContent = reason;
}

/** Ends the run, even in an endless loop. What it has printed stays. */
export function stop(): void {
  if (worker) endWorker('Stopped.');
}

/** Ends the run, and shows `reason` in place of its results. */
export function clear(reason: string): void {
  endWorker(reason);
  lines.replaceChildren();
  showProfile([]);
}

/** Runs a script in a new worker, and shows its console and its profile. */
export function run(script: string): void {
  clear('Running…');
  worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Message>) => receive(data);
  // The worker handles the script's errors itself.
  worker.onerror = () => endWorker('The worker did not load. Reload the page to try again.');
  worker.postMessage(script);
  stopButton.disabled = false;
}

stopButton.onclick = stop;
