import type { SourceFile } from './description.ts';

/** Every build error: the rule that was broken and the way out. Codes never change. */
export const CATALOGUE = {
  CACHED_ON_FIELD: [
    '@cached cannot go on a field: a field is computed at construction.',
    'Turn it into a getter: `@cached get name() { return …; }`.',
  ],
  CACHED_ON_SETTER: [
    '@cached cannot go on a setter.',
    'Move it to the getter. The setter then invalidates the cache by itself.',
  ],
  CACHED_ON_GENERATOR: [
    '@cached cannot go on a generator method: a second caller would find the generator spent.',
    'Return an array from an ordinary method, or remove @cached.',
  ],
  CACHED_ON_ABSTRACT: [
    'An abstract member has no body to cache.',
    'Move the decorator to each implementation.',
  ],
  CACHED_ON_SIGNATURE: [
    'A signature has no body to cache.',
    'Move the decorator to the implementation, below the overloads.',
  ],
  CACHED_ON_CLASS: [
    '@cached cannot go on a class.',
    'Put it on getters and methods. To compute them at construction, put @eager on the class.',
  ],
  CACHED_ARGUMENTS: [
    '@cached takes one options object at most, and no spread.',
    'Merge the options: `@cached({ ...first, ...second })`.',
  ],
  DECORATOR_ON_PARAMETER: [
    '@cached and @eager cannot go on a parameter.',
    'Move the decorator to a getter or a method.',
  ],
  DUPLICATE_DECORATOR: [
    'This decorator is here twice.',
    'Remove one. If both have options, merge them into one object.',
  ],
  EAGER_ON_METHOD: [
    '@eager cannot go on a method: there are no arguments to call it with.',
    'Turn it into a getter, or use @cached.',
  ],
  EAGER_MISPLACED: [
    '@eager goes on a class or a getter, not on a field or a setter.',
    'Move it to the getter, or remove it.',
  ],
  EAGER_ARGUMENTS: [
    '@eager is not called.',
    'Remove the parentheses. Options go in `@cached(options)` beside it.',
  ],
  TRACKED_ON_FIELD: [
    '@tracked cannot go on a private field that has another decorator.',
    'Add the keyword: `@tracked({ deep: true }) accessor #name = …`.',
  ],
  TRACKED_MISPLACED: [
    '@tracked goes on a cached getter, or on a field that has neither `abstract` nor `declare`.',
    'Move it to the field that holds the state, or remove it.',
  ],
  TRACKED_WITHOUT_CACHED: [
    '@tracked on a getter needs @cached.',
    'Add @cached, or remove @tracked: readers follow the tracked state that a plain getter reads.',
  ],
  TRACKED_ARGUMENTS: [
    '@tracked takes the options `deep` and `equals`, and only on a field. They cannot use `this`, `await` or `yield`.',
    'Write `@tracked({ deep: true })`, or remove the parentheses.',
  ],
  SYNTAX_ERROR: [
    'This file cannot be parsed.',
    "Correct the syntax here, and check that the file's extension matches its language.",
  ],
  FILE_TOO_LARGE: [
    'This file imports cachedprop and is larger than 20 MB.',
    "Move the classes that use cachedprop to a file of their own, or add this one to the plugin's `exclude`.",
  ],
  NESTING_TOO_DEEP: [
    "This file is nested more deeply than the compiler's stack allows.",
    'Flatten the deepest expression, or move the classes that use cachedprop to a file of their own.',
  ],
  INTERNAL_ERROR: [
    'cachedprop compiled this file to code that cannot be parsed. The fault is in cachedprop, not in your file.',
    'Report it with this file. Until it is fixed, compile the file with @cachedprop/babel-plugin.',
  ],
} as const;

export type ErrorCode = keyof typeof CATALOGUE;

export interface Problem {
  code: ErrorCode;
  /** An offset in the source string. Missing for a problem with the whole file. */
  start?: number;
  /** A parser's own words, in place of the catalogue's. */
  message?: string;
}

export interface Diagnostic {
  code: ErrorCode;
  message: string;
  fix: string;
  /** The problem's own offset, for a front end that has no text to count lines in. */
  start: number | undefined;
  /** Both from 1. A column counts UTF-16 code units, as editors do. */
  line: number;
  column: number;
  frame: string;
}

const FRAME_WIDTH = 120;

function lineStarts(source: string): number[] {
  const starts = [source.charCodeAt(0) === 0xfeff ? 1 : 0];
  for (const end of source.matchAll(/\r\n?|[\n\u2028\u2029]/g))
    starts.push(end.index! + end[0].length);
  return starts;
}

function frameAt(source: string, starts: number[], line: number, column: number): string {
  // A minified file's line is cut down to the part around the error.
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const last = Math.min(line + 1, starts.length);
  const rows: string[] = [];
  for (let at = Math.max(line - 1, 1); at <= last; at++) {
    const text = source
      .slice(starts[at - 1], starts[at])
      .slice(from, from + FRAME_WIDTH)
      .trimEnd();
    const number = String(at).padStart(String(last).length);
    rows.push(`${at === line ? '>' : ' '} ${number} | ${text}`.trimEnd());
    if (at === line) {
      const indent = text.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
      rows.push(`  ${' '.repeat(number.length)} | ${indent}^`);
    }
  }
  return rows.join('\n');
}

function locate(source: string, problems: Problem[]): Diagnostic[] {
  const starts = problems.some(({ start }) => start !== undefined) ? lineStarts(source) : [0];
  let line = 1;
  return [...problems]
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
    .map(({ code, start, message }) => {
      const [rule, fix] = CATALOGUE[code];
      if (start === undefined)
        return { code, message: message ?? rule, fix, start, line: 1, column: 1, frame: '' };
      while (line < starts.length && starts[line]! <= start) line++;
      const column = Math.max(start - starts[line - 1]!, 0) + 1;
      return {
        code,
        message: message ?? rule,
        fix,
        start,
        line,
        column,
        frame: frameAt(source, starts, line, column),
      };
    });
}

/** All of one file's errors. `code` and `loc` are the first one's, in the form that bundlers read. */
export class CompileError extends Error {
  override readonly name: string = 'CachedpropError';
  readonly code: ErrorCode;
  readonly loc: { file: string; line: number; column: number } | undefined;
  readonly diagnostics: Diagnostic[];

  constructor({ source, filename }: SourceFile, problems: Problem[]) {
    const diagnostics = locate(source, problems);
    super(
      diagnostics
        .map(({ code, message, fix, line, column, frame }) =>
          [`${filename}:${line}:${column}: ${code}: ${message}`, frame, `Fix: ${fix}`]
            .filter(Boolean)
            .join('\n'),
        )
        .join('\n\n'),
    );
    const { code, line, column, frame } = diagnostics[0]!;
    this.code = code;
    this.loc = frame ? { file: filename, line, column: column - 1 } : undefined;
    this.diagnostics = diagnostics;
  }
}

/** Runs a step that recurses over the file, and reports a stack overflow as the file's error. */
export function guardDepth<T>(file: SourceFile, step: () => T): T {
  try {
    return step();
  } catch (error) {
    // Firefox throws an InternalError.
    if (!/call stack|too much recursion/i.test(String(error))) throw error;
    throw new CompileError(file, [{ code: 'NESTING_TOO_DEEP' }]);
  }
}
