import { transform } from '@babel/standalone';
import babelPlugin from '@cachedprop/babel-plugin';
import loadSwc, { parseSync } from '@swc/wasm-web';
import wasm from '@swc/wasm-web/wasm_bg.wasm?url';
// The package's entry point loads native code. This is the same rewrite over any parser.
import { parseFile, type Parse } from '../../../../packages/swc/src/front-end/parse.ts';
import { rewriteWith } from '../../../../packages/swc/src/front-end/pipeline.ts';
import { originalPlace, type Mapped, type Problem } from '../source.ts';
import { findMissingImports } from './missing-imports.ts';

export type Compiler = 'babel' | 'swc';
/** A compiler's output and the script that runs it, or why there is none. */
export type Outcome = { code: string; script: Mapped } | { problems: Problem[] };

const filename = 'example.ts';
const parserOpts = { plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'] };

await loadSwc({ module_or_path: wasm });

function babel(code: string, options: object): Mapped {
  const result = transform(code, { filename, sourceMaps: true, ...options } as object)!;
  return { code: result.code!, map: result.map as Mapped['map'] };
}

function withBabel(source: string): Mapped {
  return babel(source, { plugins: [babelPlugin], parserOpts: { plugins: ['typescript'] } });
}

function withSwc(source: string): Mapped {
  const file = { source, filename };
  const rewritten = rewriteWith(parseSync as Parse, file, []);
  if (rewritten) return rewritten as Mapped;
  // The rewrite leaves a file with none of our decorators unread, syntax errors and all.
  parseFile(parseSync as Parse, file);
  return { code: source };
}

/** A compiler's output as the body of an async function that is given `require` and `exports`. */
function toScript({ code, map }: Mapped): Mapped {
  const plugins = [
    ['proposal-decorators', { version: '2023-11' }],
    'transform-dynamic-import',
    'transform-modules-commonjs',
  ];
  // As tsc does by default, drop an import that only types use.
  const presets = [['typescript', { onlyRemoveTypeImports: false }]];
  return babel(code, { presets, plugins, inputSourceMap: map ?? false });
}

/** `map` leads back to the source from the text that the error is about. */
function problemsOf(error: unknown, map: Mapped['map']): Problem[] {
  const { diagnostics, loc, message } = Object(error) as {
    diagnostics?: { code: string; message: string; fix: string; line: number; column: number }[];
    loc?: { line: number; column: number };
    message?: string;
  };
  if (diagnostics) {
    return diagnostics.map(({ line, column, code, message, fix }) => ({
      line,
      column,
      // The fix for a syntax error is about build settings, which the playground does not have.
      text: code === 'SYNTAX_ERROR' ? `${code}: ${message}` : `${code}: ${message} ${fix}`,
    }));
  }
  const text = (message ?? String(error))
    .split('\n')[0]!
    .replace(`/${filename}: `, '')
    .replace(/ \(\d+:\d+\):?$/, '');
  const place = loc && originalPlace(map, { line: loc.line, column: loc.column + 1 });
  return [{ line: 1, column: 1, ...place, text: loc ? `SYNTAX_ERROR: ${text}` : text }];
}

export function compile(source: string): Record<Compiler, Outcome> {
  const attempt = (compiler: (source: string) => Mapped): Outcome => {
    let output: Mapped | undefined;
    try {
      output = compiler(source);
      // This also finds what SWC's parser lets through, such as a name that is declared twice.
      return { code: output.code, script: toScript(output) };
    } catch (error) {
      return { problems: problemsOf(error, output?.map) };
    }
  };
  return { babel: attempt(withBabel), swc: attempt(withSwc) };
}

/** Neither compiler reports these: a `@cached` that is not imported is not ours. */
export function missingImports(source: string): Problem[] {
  const problems: Problem[] = [];
  reprint(source, { plugins: [findMissingImports(problems)], code: false });
  return problems;
}

/** The SWC front end edits text, and puts a `;` before some statements that it adds. */
const dropEmptyStatements = {
  visitor: {
    EmptyStatement(path: { inList: boolean; remove(): void }): void {
      if (path.inList) path.remove();
    },
  },
};

/** Code that Babel cannot parse stays as it is. */
function reprint(code: string, options: object): string {
  try {
    return transform(code, {
      parserOpts,
      plugins: [() => dropEmptyStatements],
      ...options,
    } as object)!.code!;
  } catch {
    return code;
  }
}

/** The SWC front end keeps each line's number, which makes its own lines long. */
export function layOut(code: string): string {
  const isForTools = /^\s*(istanbul ignore next|#__PURE__)\s*$/;
  return reprint(code, { shouldPrintComment: (text: string) => !isForTools.test(text) });
}

/** Whether two outputs differ in nothing but layout and comments. */
export function sameCode(first: string, second: string): boolean {
  const options = { minified: true, comments: false };
  return reprint(first, options) === reprint(second, options);
}
