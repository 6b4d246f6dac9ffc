import { CATALOGUE, CompileError, type Diagnostic, type SourceFile } from '@cachedprop/core';
import type { ParseOptions } from '@swc/core';
import { syntaxError, type Parse } from './parse.ts';

/**
 * An error that the parser reaches only if all before it is whole. Failing there spares SWC from
 * handing over a tree, which is four fifths of a parse.
 */
const STOP = '\n;\n}';

function firstProblem(parse: Parse, options: ParseOptions, source: string): Diagnostic | undefined {
  try {
    parse(source, options);
    return undefined;
  } catch (failure) {
    const error = syntaxError({ source, filename: '' }, failure);
    if (!(error instanceof CompileError) || error === failure) throw failure;
    return error.diagnostics[0];
  }
}

/** Edits to a text can break it, and the next tool would blame the user's file for that. */
export function checkOutput(
  parse: Parse,
  options: ParseOptions,
  file: SourceFile,
  code: string,
): void {
  const stopped = code + STOP;
  if (firstProblem(parse, options, stopped)?.start === stopped.length - 1) return;
  const problem = firstProblem(parse, options, code);
  if (!problem) return;
  const message = `${CATALOGUE.INTERNAL_ERROR[0]} SWC says of our code: ${problem.message}\n${problem.frame}`;
  throw new CompileError(file, [{ code: 'INTERNAL_ERROR', message }]);
}
