import { checkPluginOptions } from '@cachedprop/core';
import type { Options, Output } from '@swc/core';
import { swc } from './compiler.ts';
import { chainMaps, splitInlineMap, withInlineMap } from './maps.ts';
import { rewriteFile } from './rewrite.ts';

export interface TransformOptions extends Options {
  cachedprop?: { importSources?: readonly string[] | undefined } | undefined;
}

interface Job {
  args: [string, Options];
  /** Makes SWC's source map lead back to the user's text. */
  finish(output: Output): Output;
}

function prepare(source: string, { cachedprop, ...options }: TransformOptions = {}): Job {
  const importSources = checkPluginOptions('@cachedprop/swc', cachedprop);
  if (typeof source !== 'string') {
    throw new TypeError(
      "@cachedprop/swc: pass the file's text. An AST has lost what the rewrite needs.",
    );
  }
  const filename = options.filename ?? '<anon>';
  const result = rewriteFile({ source, filename }, importSources, {
    syntax: options.jsc?.parser,
    reprinted: true,
  });
  if (!result) return { args: [source, options], finish: (output) => output };

  const { inputSourceMap = true } = options;
  const earlier = inputSourceMap === true ? splitInlineMap(source).map : inputSourceMap;
  const chain = (last: string): string =>
    chainMaps(last, { ...result.map, sources: JSON.parse(last).sources }, earlier || undefined);
  return {
    // SWC's own chaining guesses at columns between tokens, and can be a few off.
    args: [result.code, { ...options, inputSourceMap: false }],
    finish(output) {
      if (output.map) return { ...output, map: chain(output.map) };
      const { code, map } = splitInlineMap(output.code);
      // A comment that was there before is the user's own map, not one that SWC made.
      return map && map !== earlier ? { ...output, code: withInlineMap(code, chain(map)) } : output;
    },
  };
}

/** `@swc/core`'s `transform`, after the rewrite. */
export async function transform(source: string, options?: TransformOptions): Promise<Output> {
  const { args, finish } = prepare(source, options);
  return finish(await swc().transform(...args));
}

/** `@swc/core`'s `transformSync`, after the rewrite. */
export function transformSync(source: string, options?: TransformOptions): Output {
  const { args, finish } = prepare(source, options);
  return finish(swc().transformSync(...args));
}
