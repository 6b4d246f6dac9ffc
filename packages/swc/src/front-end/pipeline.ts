import {
  CompileError,
  compileFor,
  guardDepth,
  planFile,
  usageOf,
  wordsOf,
  type SourceFile,
} from '@cachedprop/core';
import type { ParserConfig } from '@swc/core';
import { Editor } from './apply.ts';
import { checkOutput } from './check-output.ts';
import { Marks } from './marks.ts';
import { parseFile, type Parse } from './parse.ts';
import { readProgram } from './read.ts';
import { Renderer } from './render.ts';

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Rewritten {
  code: string;
  map: SourceMap;
}

/** With the plan's word on whether the file would run the same as it was. */
export type Result = Rewritten & { optional: boolean };

/** What is known of the tool that takes the result. */
export interface Destination {
  syntax?: ParserConfig | undefined;
  reprinted?: boolean;
}

/** The rewrite over a given parser. It uses no Node API, so it also runs in a browser. */
export function rewriteWith(
  parse: Parse,
  file: SourceFile,
  importSources: readonly string[],
  { syntax, reprinted = false }: Destination = {},
): Result | undefined {
  function rewrite(): Result | undefined {
    const { program, text, options } = parseFile(parse, file, syntax);
    const { ancestors, loneStatements, ...description } = readProgram(program, text);
    // SWC's parser drops these without a word.
    for (const { kind, node } of description.classes.flatMap(({ members }) => members)) {
      const start = text.start(node);
      if (kind === 'constructor' && file.source[start] === '@') {
        const message = 'A constructor cannot have a decorator.';
        throw new CompileError(file, [{ code: 'SYNTAX_ERROR', message, start }]);
      }
    }
    const words = wordsOf(file.source);
    const { marker, edits, optional } = planFile({
      ...file,
      importSources,
      ...words,
      ...description,
    });
    if (!edits.length) return undefined;

    const marks = new Marks(marker);
    const editor = new Editor(
      text,
      program,
      { ancestors, loneStatements },
      new Renderer(marker, marks, reprinted),
    );
    for (const edit of edits) editor.apply(edit);
    const { code, mappings } = marks.finish(editor.output);
    checkOutput(parse, options, file, code);
    const map = {
      version: 3,
      sources: [file.filename],
      sourcesContent: [file.source],
      names: [],
      mappings,
    };
    return { code, map, optional };
  }
  return compileFor(usageOf(file, importSources), () => guardDepth(file, rewrite));
}
