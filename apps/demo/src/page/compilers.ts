import { transform } from '@babel/standalone';
import babelPlugin from '@cachedprop/babel-plugin';
import loadSwc, { parseSync } from '@swc/wasm-web';
import wasm from '@swc/wasm-web/wasm_bg.wasm?url';
// The package's entry point loads native code. This is the same rewrite over any parser.
import type { Parse } from '../../../../packages/swc/src/front-end/parse.ts';
import { rewriteWith } from '../../../../packages/swc/src/front-end/pipeline.ts';

export interface Problem {
  line: number;
  column: number;
  text: string;
}

export type Compiler = 'babel' | 'swc';
export type Outcome = { code: string } | { problems: Problem[] };

const filename = 'example.ts';
const parserOpts = { plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'] };

await loadSwc({ module_or_path: wasm });

function withBabel(source: string): string {
  const options = { filename, plugins: [babelPlugin], parserOpts: { plugins: ['typescript'] } };
  return transform(source, options as object)!.code!;
}

function withSwc(source: string): string {
  return rewriteWith(parseSync as Parse, { source, filename }, [])?.code ?? source;
}

function problemsOf(error: unknown): Problem[] {
  const { diagnostics, loc, message } = Object(error) as {
    diagnostics?: { code: string; message: string; fix: string; line: number; column: number }[];
    loc?: { line: number; column: number };
    message?: string;
  };
  if (diagnostics) {
    return diagnostics.map((each) => ({
      ...each,
      text: `${each.code}: ${each.message} ${each.fix}`,
    }));
  }
  const text = (message ?? String(error)).split('\n')[0]!.replace(`/${filename}: `, '');
  return [{ line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1, text }];
}

export function compile(source: string): Record<Compiler, Outcome> {
  const attempt = (compiler: (source: string) => string): Outcome => {
    try {
      return { code: compiler(source) };
    } catch (error) {
      return { problems: problemsOf(error) };
    }
  };
  return { babel: attempt(withBabel), swc: attempt(withSwc) };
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

/** A compiler's output as the body of an async function that is given `require` and `exports`. */
export function toScript(code: string): string {
  const plugins = [
    ['proposal-decorators', { version: '2023-11' }],
    'transform-dynamic-import',
    'transform-modules-commonjs',
  ];
  // As tsc does by default, drop an import that only types use.
  const presets = [['typescript', { onlyRemoveTypeImports: false }]];
  try {
    return transform(code, { filename, presets, plugins } as object)!.code!;
  } catch (error) {
    throw new Error(problemsOf(error)[0]!.text, { cause: error });
  }
}
