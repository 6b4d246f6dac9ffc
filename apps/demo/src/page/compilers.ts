import { transform } from '@babel/standalone';
import babelPlugin from '@cachedprop/babel-plugin';
import loadSwc, { parseSync } from '@swc/wasm-web';
import wasm from '@swc/wasm-web/wasm_bg.wasm?url';
// The package's entry point loads native code. This is the same rewrite over any parser.
import type { Parse } from '../../../../packages/swc/src/front-end/parse.ts';
import { rewriteWith } from '../../../../packages/swc/src/front-end/pipeline.ts';
import { tidy, type Listing } from './tidy.ts';

export interface Problem {
  line: number;
  column: number;
  text: string;
}

export type Outcome = Listing | { problems: Problem[] };

const filename = 'example.ts';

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

export function compile(source: string, tidied: boolean): Record<'babel' | 'swc', Outcome> {
  const attempt = (compiler: (source: string) => string): Outcome => {
    try {
      const code = compiler(source);
      return tidied ? tidy(code) : { code, folds: [] };
    } catch (error) {
      return { problems: problemsOf(error) };
    }
  };
  return { babel: attempt(withBabel), swc: attempt(withSwc) };
}
