import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { ParseOptions } from '@swc/core';

// SWC's parser is native code with no depth limit: a stack overflow in it kills the process. So a
// file that looks deep is first parsed in a child process, on a stack smaller than any of ours.

const BRACKET = 4;
const SUSPICIOUS = 1200;

const [SPACE, OPEN, CLOSE, END, COMMA] = [1, 2, 3, 4, 5];
const KINDS = new Uint8Array(128);
[' \t\r', '([{', ')]}', ';\n', ',', '.<>=?:+-*/%&|^!~`'].forEach((characters, index) => {
  for (const character of characters) KINDS[character.charCodeAt(0)] = index + 1;
});

/** Where the next statement or member starts. `else`, and a line that ends in an operator, go on. */
const NEW_STATEMENT = /(?:[;}]|(?<=[\w)\]'"`/]\r?)\n)\s*(?!else\b|[({[.?:<\s])/y;

/**
 * A generous guess at whether the syntax tree is deep: open brackets, plus the operators of each
 * unfinished statement. It does not know strings from code, since a false alarm only costs time.
 */
export function looksDeep(source: string): boolean {
  const outer: number[] = [];
  let base = 0;
  let depth = 0;
  const endStatement = (at: number): void => {
    NEW_STATEMENT.lastIndex = at;
    if (NEW_STATEMENT.test(source)) depth = base;
  };
  for (let at = 0; at < source.length && depth <= SUSPICIOUS; at++) {
    const kind = KINDS[source.charCodeAt(at)];
    if (!kind) continue;
    if (kind === SPACE) {
      // After a word it may follow an operator such as `new`.
      if (!KINDS[source.charCodeAt(at - 1)]) depth++;
    } else if (kind === OPEN) {
      outer.push(base, depth);
      base = depth += BRACKET;
    } else if (kind === CLOSE) {
      depth = (outer.pop() ?? depth) + 1;
      base = outer.pop() ?? 0;
      if (source[at] === '}') endStatement(at);
    } else if (kind === END) {
      endStatement(at);
    } else if (kind === COMMA) {
      depth = base;
    } else {
      // Type arguments and JSX nest across commas and lines.
      if (source[at] === '<') base += source[at + 1] === '/' ? -1 : 1;
      // `Map<K, V>;` and `<br />` are closed for certain.
      else if (source[at] === '>' && (source[at - 1] === '/' || /[;(,)]/.test(source[at + 1]!)))
        base--;
      depth++;
    }
  }
  return depth > SUSPICIOUS;
}

const PROBE = `
  const { Worker } = require('node:worker_threads');
  const workerData = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const parse = 'const [swc, ...args] = require("node:worker_threads").workerData; try { require(swc).parseSync(...args) } catch {}';
  new Worker(parse, { eval: true, workerData, resourceLimits: { stackSizeMb: 2 } });
`;

export function overflowsParser(source: string, options: ParseOptions): boolean {
  if (!looksDeep(source)) return false;
  const swc = createRequire(import.meta.url).resolve('@swc/core');
  const { status, error } = spawnSync(process.execPath, ['-e', PROBE], {
    input: JSON.stringify([swc, source, options]),
    stdio: ['pipe', 'ignore', 'ignore'],
    // The parent's `--import` hooks would load us again.
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  return !error && status !== 0;
}
