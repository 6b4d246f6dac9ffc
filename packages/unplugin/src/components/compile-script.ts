import { CompileError, type SourceFile } from '@cachedprop/core';
import { decode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Compiler, Import, Input } from '../compilers/compiler.ts';
import { countBreaks, type Piece } from './splice.ts';
import type { Script } from './script.ts';

/** What a script must know of the rest of its component to be compiled as a file. */
export interface Surroundings {
  /** The other script's imports that this one can see. */
  borrowed: Import[];
  /** Its own imports that the rest may use, which must stay. */
  lent: Import[];
  /** The words of the rest, which no generated name may meet. */
  words: Set<string>;
}

const END = 'endOfTheScript';

/** Runs a step on the script with `head` before it, and moves its errors to the component. */
export function withScript<T>(
  component: SourceFile,
  { start, end, language, mayReturn }: Script,
  step: (input: Input) => T,
  [head, tail]: [string, string] = ['', ''],
): T {
  const source = head + component.source.slice(start, end) + tail;
  const place = (offset: number = 0): number => Math.min(start + offset - head.length, end);
  try {
    // The framework's own errors give lines of our output.
    return step({ source, filename: component.filename, language, mayReturn, keepLines: true });
  } catch (error) {
    const { diagnostics, pos, message } = error as Partial<CompileError> & { pos?: number };
    if (diagnostics) {
      throw new CompileError(
        component,
        diagnostics.map(({ code, message, start }) => ({
          code,
          message,
          start: place(start),
        })),
      );
    }
    if (!(error instanceof SyntaxError) || pos === undefined) throw error;
    // Babel puts the file before its words, and the position after them.
    const words = /: (.*?)\.? \(\d+:\d+\)/.exec(message!.slice(message!.indexOf(': ')))?.[1];
    throw new CompileError(component, [
      { code: 'SYNTAX_ERROR', message: words ?? message!, start: place(pos) },
    ]);
  }
}

/** Spelled as Babel prints it, so that it can be found in the output. */
function statementFor({ from, name, local }: Import): string {
  const clause =
    name === '*' ? `* as ${local}` : name === local ? `{ ${name} }` : `{ ${name} as ${local} }`;
  return `import ${clause} from ${JSON.stringify(from)};`;
}

/** Compiles the script between a head and a tail that stand for its surroundings. */
export function compileScript(
  compiler: Compiler,
  component: SourceFile,
  script: Script,
  { borrowed, lent, words }: Surroundings,
  importSources: readonly string[],
): Piece | undefined {
  const statements = borrowed.map(statementFor);
  const head = statements.join('');
  const uses = [...borrowed, ...lent].map(({ local }) => local);
  const tail = `\n;${END}(${[`"${[...words].join(' ')}"`, ...uses].join()});`;
  const output = withScript(component, script, (input) => compiler.compile(input, importSources), [
    head,
    tail,
  ]);
  if (!output) return undefined;

  const original = component.source.slice(script.start, script.end);
  let code = output.code.slice(0, output.code.lastIndexOf(`${END}("`)).replace(/\n;?$/, '');
  // Spaces keep the columns of the map.
  for (const statement of statements) code = code.replace(statement, ' '.repeat(statement.length));
  // A member's name is written without the escapes that it had.
  if (!/<\/script/i.test(original)) code = code.replace(/<(?=\/script)/gi, '<\\');
  // Astro's closing fence needs a line of its own.
  const missing = countBreaks(original) - countBreaks(code);
  code += '\n'.repeat(Math.max(missing, original.endsWith('\n') && !code.endsWith('\n') ? 1 : 0));

  const lines = countBreaks(original);
  const mappings = decode(output.map.mappings).map((segments) =>
    segments.filter((segment) => {
      if (segment.length === 1) return true;
      if (segment[2] === 0) segment[3] -= head.length;
      return segment[3] >= 0 && segment[2] <= lines;
    }),
  );
  // Astro's map leads to the start of a line, where Babel's has nothing if the line is indented.
  for (const segments of mappings) {
    if (segments[0]?.[0]) segments.unshift([0, ...segments[0].slice(1)] as SourceMapSegment);
  }
  return { start: script.start, end: script.end, code, mappings };
}
