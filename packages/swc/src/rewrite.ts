import { CompileError, checkPluginOptions, type SourceFile } from '@cachedprop/core';
import type { ParserConfig } from '@swc/core';
import { swc } from './compiler.ts';
import { overflowsParser } from './depth.ts';
import { parseFile, type Parse } from './front-end/parse.ts';
import {
  rewriteWith,
  type Destination,
  type Result,
  type Rewritten,
} from './front-end/pipeline.ts';

export interface RewriteOptions {
  /** For errors and the source map. Its extension decides the syntax. */
  filename: string;
  /** Other modules that re-export our decorators, spelled as they are imported. */
  importSources?: readonly string[] | undefined;
}

export function parserFor(file: SourceFile): Parse {
  return (source, options) => {
    const { parseSync } = swc();
    if (overflowsParser(source, options)) {
      throw new CompileError(file, [{ code: 'NESTING_TOO_DEEP' }]);
    }
    return parseSync(source, options);
  };
}

export function parse(file: SourceFile, syntax?: ParserConfig): ReturnType<typeof parseFile> {
  return parseFile(parserFor(file), file, syntax);
}

export function rewriteFile(
  file: SourceFile,
  importSources: readonly string[],
  destination?: Destination,
): Result | undefined {
  return rewriteWith(parserFor(file), file, importSources, destination);
}

/**
 * Compiles our decorators and calls of `memoize`, and changes nothing else: types, JSX and comments stay.
 * It gives `undefined` for a file that it leaves alone.
 */
export function rewrite(source: string, options: RewriteOptions): Rewritten | undefined {
  const importSources = checkPluginOptions('@cachedprop/swc', options, ['filename']);
  if (typeof source !== 'string' || typeof options?.filename !== 'string') {
    throw new TypeError(
      "@cachedprop/swc: call rewrite with the file's text and name: rewrite(source, { filename: 'model.ts' }).",
    );
  }
  const result = rewriteFile({ source, filename: options.filename }, importSources);
  return result && { code: result.code, map: result.map };
}
