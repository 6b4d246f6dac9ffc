import { checkPluginOptions } from '@cachedprop/core';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { Config, Options, Output } from '@swc/core';
import { swc } from './compiler.ts';
import { inputMapOf } from './input-map.ts';
import { mendLoose } from './loose.ts';
import { chainMaps, splitInlineMap, withInlineMap, type Edited } from './maps.ts';
import { rewriteFile } from './rewrite.ts';
import { configBehind } from './swcrc.ts';

export interface TransformOptions extends Options {
  cachedprop?: { importSources?: readonly string[] | undefined } | undefined;
}

/** A further edit of the text, after the rewrite and before SWC. */
export type Step = (code: string) => Edited | undefined;

interface Job {
  /** The arguments of each call of SWC. */
  calls: [string, Options][];
  finish(outputs: Output[]): Output;
}

/** Makes SWC's map lead back to the user's text, with the fields that SWC would have given it. */
export function mapBack(
  json: string,
  edits: Edited[],
  earlier: EncodedSourceMap | undefined,
): string {
  const last = JSON.parse(json) as EncodedSourceMap;
  const steps = edits.map(({ map }) => ({ ...map, sources: last.sources })).reverse();
  // Chaining would put the root into each name.
  const rootless = [last, ...steps, earlier].map((map) => map && { ...map, sourceRoot: undefined });
  const chained = JSON.parse(chainMaps(...rootless)) as EncodedSourceMap;
  const { file, sourcesContent } = earlier ?? last;
  return JSON.stringify({
    ...chained,
    ...(earlier ? {} : { ...last, names: chained.names, mappings: chained.mappings }),
    file,
    sourceRoot: last.sourceRoot ?? earlier?.sourceRoot,
    sourcesContent: sourcesContent && chained.sourcesContent,
  });
}

function prepare(source: string, all: TransformOptions = {}, step?: Step): Job {
  const { cachedprop, ...options } = all;
  const importSources = checkPluginOptions('@cachedprop/swc', cachedprop);
  if (typeof source !== 'string') {
    throw new TypeError(
      "@cachedprop/swc: pass the file's text. An AST has lost what the rewrite needs.",
    );
  }
  const rewritten = rewriteFile({ source, filename: options.filename ?? '<anon>' }, importSources, {
    syntax: options.jsc?.parser,
    reprinted: true,
  });
  const edits = [rewritten, step?.(rewritten?.code ?? source)].filter((edit) => !!edit);
  if (!edits.length) return { calls: [[source, options]], finish: ([output]) => output! };

  const config = configBehind(options);
  const setting = <T>(read: (from: Config & Options) => T): T => read(options) ?? read(config);
  // Only a compiled class has private fields of ours.
  const mended = rewritten?.optional
    ? undefined
    : mendLoose({
        loose: setting(({ jsc }) => jsc?.loose) ?? false,
        assumptions: setting(({ jsc }) => jsc?.assumptions) ?? {},
      });
  const experimental = { ...options.jsc?.experimental, emitIsolatedDts: false };
  const main: Options = {
    ...options,
    jsc: { ...options.jsc, ...mended, experimental },
    // SWC's own chaining guesses at columns between tokens, and can be a few off.
    inputSourceMap: false,
  };
  const calls: Job['calls'] = [[edits.at(-1)!.code, main]];
  // Declarations describe what the user wrote. Generated code has no types.
  if (setting(({ jsc }) => jsc?.experimental?.emitIsolatedDts)) {
    const parser = setting(({ jsc }) => jsc?.parser) ?? { syntax: 'typescript' };
    const jsc = { ...options.jsc, parser: { ...parser, decorators: true } };
    calls.push([source, { ...options, jsc, sourceMaps: false }]);
  }

  const inputSourceMap = setting((from) => from.inputSourceMap) ?? true;
  const chain = (map: string): string =>
    mapBack(map, edits, inputMapOf(source, options.filename, inputSourceMap));
  return {
    calls,
    finish([compiled, declared]) {
      const output = { ...declared, ...compiled! };
      if (output.map) return { ...output, map: chain(output.map) };
      const { code, map } = splitInlineMap(output.code);
      // A comment that was there before is the user's own map, not one that SWC made.
      const isNew = map && map !== splitInlineMap(source).map;
      return isNew ? { ...output, code: withInlineMap(code, chain(map)) } : output;
    },
  };
}

/** `@swc/core`'s `transform`, after the rewrite. */
export async function transform(source: string, options?: TransformOptions): Promise<Output> {
  const { calls, finish } = prepare(source, options);
  return finish(await Promise.all(calls.map((args) => swc().transform(...args))));
}

/** `@swc/core`'s `transformSync`, after the rewrite. */
export function transformSync(source: string, options?: TransformOptions): Output {
  return transformWith(source, options);
}

export function transformWith(source: string, options?: TransformOptions, step?: Step): Output {
  const { calls, finish } = prepare(source, options, step);
  return finish(calls.map((args) => swc().transformSync(...args)));
}
