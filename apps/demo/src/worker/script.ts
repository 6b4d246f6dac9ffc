// Runs the compiled script, and leads from its stack frames back to the visitor's source.
import { MODULES } from '../modules.ts';
import { originalPlace, type Mapped, type Place } from '../source.ts';

/** A frame as V8 writes it, or as Firefox and Safari do, with its address, line and column. */
const FRAME = /(?:^|\n)(?: +at (?:.* \(|async )?|.*@)((?:blob:)?https?:\S+):(\d+):(\d+)\)?/g;

/** Hidden from Vite, whose dev server would add its client to the worker, logs and all. */
const importModule = new Function('url', 'return import(url)');

let url: string;
let map: Mapped['map'];

function load(name: string): object {
  const found = MODULES.get(name);
  if (found) return found;
  const known = [...MODULES.keys()].join(', ');
  throw new Error(`The playground cannot import '${name}'. It has only ${known}.`);
}

export async function runScript(script: Mapped): Promise<void> {
  // As a module it has an address, which tells its frames from the library's.
  const module = `export default async function (require, exports) {\n${script.code}\n}`;
  url = URL.createObjectURL(new Blob([module], { type: 'text/javascript' }));
  map = script.map;
  // The default of ten frames may all be the library's.
  Error.stackTraceLimit = 50;
  const { default: start } = await importModule(url);
  await start(load, {});
}

function placeOfFrame([, address, line, column]: string[]): Place | undefined {
  // The module's first line is not the script's.
  if (address !== url || line === '1') return undefined;
  return originalPlace(map, { line: Number(line) - 1, column: Number(column) });
}

/** The innermost place of the visitor's source in an error's stack. */
export function placeOf(error: unknown): Place | undefined {
  if (!(error instanceof Error)) return undefined;
  return [...String(error.stack).matchAll(FRAME)].map(placeOfFrame).find(Boolean);
}

/** Rewrites the stacks in a text to name only places in the visitor's source. */
export function withSourceFrames(text: string): string {
  return text.replace(FRAME, (...frame: string[]) => {
    if (!frame[1]!.includes(location.origin)) return frame[0]!;
    const place = placeOfFrame(frame);
    return place ? `\n    at ${place.line}:${place.column}` : '';
  });
}
