import { CompileError, languagesOf, type SourceFile } from '@cachedprop/core';
import type { ParseOptions, ParserConfig } from '@swc/core';
import { list, type Node } from './ast.ts';
import { Text } from './text.ts';

/** `parseSync`, from `@swc/core` or `@swc/wasm-web`. */
export type Parse = (source: string, options: ParseOptions) => Node;

/** A last statement whose end is the end of the text, which fixes where spans start. */
const END = '\n;';

function syntaxesFor(filename: string): ParserConfig[] {
  return languagesOf(filename).map(({ typescript, jsx }) =>
    typescript ? { syntax: 'typescript', tsx: jsx } : { syntax: 'ecmascript', jsx },
  );
}

function optionsFor(syntax: ParserConfig): ParseOptions {
  const proposals = {
    decoratorsBeforeExport: true,
    autoAccessors: true,
    explicitResourceManagement: true,
    importAttributes: true,
    allowReturnOutsideFunction: true,
  };
  // A file may be a script, which strict mode would refuse.
  const always = { decorators: true, target: 'esnext', isModule: 'unknown' } as const;
  return { ...(syntax.syntax === 'typescript' ? {} : proposals), ...syntax, ...always };
}

export function parseFile(
  parse: Parse,
  file: SourceFile,
  syntax?: ParserConfig,
): { program: Node; text: Text; options: ParseOptions } {
  const candidates = (syntax ? [syntax] : syntaxesFor(file.filename)).map(optionsFor);
  let failure: unknown;
  for (const options of candidates) {
    try {
      const program = parse(file.source + END, options);
      return {
        program,
        text: new Text(file.source, list(program, 'body').at(-1)!.span!.end - END.length),
        options,
      };
    } catch (error) {
      if (error instanceof CompileError || error instanceof RangeError) throw error;
      failure ??= error;
    }
  }
  throw syntaxError(file, failure);
}

/** SWC gives an error only as a drawing: a message, numbered lines, and a marker under one. */
export function syntaxError(file: SourceFile, failure: unknown): unknown {
  // oxlint-disable-next-line no-control-regex -- the drawing may be in colour
  const drawing = String((failure as Error).message ?? failure).replace(/\x1b\[[\d;]*m/g, '');
  const message = /^\s*[x×] (.*)/m.exec(drawing)?.[1];
  if (!message) return failure;
  const marked =
    /^ *(\d+) [|│] .*\n *[:·] ( *)[\^|─┬▲]/m.exec(drawing) ??
    /^ *(\d+) [|│] [,╭][-─]/m.exec(drawing);
  // An error at the end of the file has no marker.
  if (!marked)
    return new CompileError(file, [
      { code: 'SYNTAX_ERROR', message, start: file.source.trimEnd().length },
    ]);
  const line = Number(marked[1]);
  const lines = file.source.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const offset = Math.min(
    start + indexAtWidth(lines[line - 1] ?? '', marked[2]?.length ?? 0),
    file.source.length,
  );
  return new CompileError(file, [{ code: 'SYNTAX_ERROR', message, start: offset }]);
}

/** The drawing counts terminal cells: a tab goes to the next fourth, and wide characters take two. */
function indexAtWidth(line: string, width: number): number {
  let index = 0;
  let cells = 0;
  for (const character of line) {
    const own =
      character === '\t'
        ? 4 - (cells % 4)
        : /[\p{Mn}\p{Cf}]/u.test(character)
          ? 0
          : WIDE.test(character)
            ? 2
            : 1;
    if (cells + own > width) break;
    cells += own;
    index += character.length;
  }
  return index;
}

const WIDE = /[\p{Emoji_Presentation}\p{Ideographic}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/u;
