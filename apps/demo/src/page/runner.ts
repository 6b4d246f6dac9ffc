import { describeCauses, type Row } from '../profile.ts';
import type { Mapped, Place, Problem } from '../source.ts';
import type { Line, Message } from '../worker/messages.ts';
import { byId, html } from './dom.ts';

/** What a run needs of the editor. */
export interface Source {
  linkTo(place: Place): HTMLElement;
  markError(error: Problem): void;
}

const status = byId('run-status');
const lines = byId('console');
const table = byId('profile');
const stopButton = byId<HTMLButtonElement>('stop');

let worker: Worker | undefined;
let hasFailed = false;
let scrolling = 0;
/** The console's lines, by id. */
const printed = new Map<number, HTMLElement>();

function tableOf([head = [], ...body]: string[][]): HTMLElement {
  const row = (tag: 'th' | 'td', texts: string[]): HTMLElement =>
    html('tr', {}, ...texts.map((text) => html(tag, {}, text)));
  return html('table', {}, row('th', head), ...body.map((texts) => row('td', texts)));
}

function print({ id, level, content, place }: Line, source: Source): void {
  const line = printed.get(id) ?? lines.appendChild(html('div', { className: level }));
  printed.set(id, line);
  line.replaceChildren(typeof content === 'string' ? content : tableOf(content));
  if (place) {
    line.prepend(source.linkTo(place), ' ');
    source.markError({ ...place, text: String(content) });
  }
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
    `≈\u00a0${savedMs.toFixed(1)}`,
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

function receive(message: Message, source: Source): void {
  if (message.kind === 'line') return print(message, source);
  if (message.kind === 'profile') return showProfile(message.rows);
  // An error in a callback can come before the script's last line, or after it.
  hasFailed ||= message.kind === 'failed';
  status.textContent = hasFailed ? 'Ended with an error.' : 'Ran to its last line.';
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
  hasFailed = false;
  printed.clear();
  lines.replaceChildren();
  showProfile([]);
}

/** Runs a script in a new worker, and shows its console and its profile. */
export function run(script: Mapped, source: Source): void {
  clear('Running…');
  worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Message>) => receive(data, source);
  // The worker handles the script's errors itself.
  worker.onerror = () => endWorker('The worker did not load. Reload the page to try again.');
  worker.postMessage(script);
  stopButton.disabled = false;
}

stopButton.onclick = stop;
