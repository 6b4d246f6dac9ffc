// Runs one script of the playground. The page starts a new worker for each run.
import * as main from 'cachedprop';
import * as runtime from 'cachedprop/runtime';
import * as testing from 'cachedprop/testing';
import { redirectConsole } from './console.ts';
import type { Message } from './messages.ts';

const REPORT_INTERVAL = 250;

const MODULES = new Map<string, object>([
  ['cachedprop', main],
  ['cachedprop/runtime', runtime],
  ['cachedprop/testing', testing],
]);

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

const send: (message: Message) => void = postMessage.bind(globalThis);
// The script must not reach the page but through the console, which has limits.
globalThis.postMessage = () => {};

function load(name: string): object {
  const found = MODULES.get(name);
  if (found) return found;
  const known = [...MODULES.keys()].join(', ');
  throw new Error(`The playground cannot import '${name}'. It has only ${known}.`);
}

function printUncaught(error: unknown): void {
  // A stack would name lines of the compiled script, which the visitor has not seen.
  console.error('Uncaught', error instanceof Error ? String(error) : error);
}

async function run(script: string): Promise<void> {
  const { report } = testing.profile();
  const sendProfile = (): void => send({ kind: 'profile', rows: report() });
  // Timers that the script has set go on after its last line.
  setInterval(sendProfile, REPORT_INTERVAL);
  let failed = false;
  try {
    await new AsyncFunction('require', 'exports', script)(load, {});
  } catch (error) {
    failed = true;
    printUncaught(error);
  }
  sendProfile();
  send({ kind: 'end', failed });
}

redirectConsole((line) => send({ kind: 'line', line }));
addEventListener('error', (event) => {
  event.preventDefault();
  printUncaught(event.error);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  printUncaught(event.reason);
});
addEventListener('message', ({ data }: MessageEvent<string>) => run(data), { once: true });
