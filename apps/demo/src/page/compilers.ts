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

export type Outcome = { code: string } | { problems: Problem[] };

const filename = 'example.ts';

await loadSwc({ module_or_path: wasm });

function withBabel(source: string, syntax: object, plugins: unknown[]): string {
  return transform(source, { filename, plugins, parserOpts: syntax } as object)!.code!;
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

function attempt(compile: () => string): Outcome {
  try {
    return { code: compile() };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

/** `reprint` passes SWC's output through Babel's printer, since that rewrite adds no line breaks. */
export function compile(source: string, reprint: boolean): Record<'babel' | 'swc', Outcome> {
  return {
    babel: attempt(() => withBabel(source, { plugins: ['typescript'] }, [babelPlugin])),
    swc: attempt(() => {
      const code = rewriteWith(parseSync as Parse, { source, filename }, [])?.code ?? source;
      const syntax = {
        plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
        errorRecovery: true,
      };
      return reprint ? withBabel(code, syntax, []) : code;
    }),
  };
}
