import { CompileError } from '@cachedprop/core';
import { EMPTY_LIST, list, tag, text, uint } from './cbor.ts';
import { characterAt, emitDiagnostic, filename, locate, printError } from './host.ts';

export const NAME = '@cachedprop/swc-plugin';

const LEVEL = { error: 4, warning: 5, note: 6 } as const;
const NO_STYLE = tag(11) + EMPTY_LIST;

/** SWC aborts the process for a diagnostic that it cannot decode, so this uses as little as it can. */
function report(level: keyof typeof LEVEL, message: string, position?: number): void {
  const spans = position ? [list(uint(position), uint(position + 1))] : [];
  const [code, labels, children, suggestions] = [EMPTY_LIST, EMPTY_LIST, EMPTY_LIST, EMPTY_LIST];
  emitDiagnostic(
    list(
      uint(LEVEL[level]),
      list(list(text(message), NO_STYLE)),
      code,
      list(list(...spans), labels),
      children,
      suggestions,
    ),
  );
}

/** Both ways, since `@swc/core` drops warnings, and only they reach a bundler's report. */
export function warn(message: string): undefined {
  const whole = `${NAME}: ${filename()}: ${message}`;
  report('warning', whole);
  printError(`${whole}\n`);
}

/** SWC shows a note only if the file then fails. */
export function note(message: string): void {
  report('note', `${NAME}: ${filename()}: ${message}`);
}

/** In the words of the other front ends. SWC draws the frame. */
export function reportError(error: unknown): void {
  const file = filename();
  if (!(error instanceof CompileError)) {
    const message = error instanceof Error ? error.message : String(error);
    return report('error', message.startsWith(NAME) ? message : `${NAME}: ${file}: ${message}`);
  }
  for (const { code, message, fix, start } of error.diagnostics) {
    const position = start !== undefined && characterAt(start) ? start : undefined;
    const { line, column } = position ? locate(position) : { line: 1, column: 1 };
    report('error', `${file}:${line}:${column}: ${code}: ${message}\nFix: ${fix}`, position);
  }
}
