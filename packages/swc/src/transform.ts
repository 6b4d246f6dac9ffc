import { checkPluginOptions } from '@cachedprop/core';
import remapping from '@jridgewell/remapping';
import * as swc from '@swc/core';
import { rewriteFile } from './rewrite.ts';

export interface TransformOptions extends swc.Options {
  cachedprop?: { importSources?: readonly string[] | undefined } | undefined;
}

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json[^,\n]*;base64,(\S+)\s*$/;

/** The arguments for SWC: the rewritten text, with the map that leads back to the user's. */
function prepare(
  source: string,
  { cachedprop, ...options }: TransformOptions = {},
): [string, swc.Options] {
  const importSources = checkPluginOptions('@cachedprop/swc', cachedprop);
  if (typeof source !== 'string') {
    throw new TypeError(
      "@cachedprop/swc: pass the file's text. An AST has lost what the rewrite needs.",
    );
  }
  const filename = options.filename ?? '<anon>';
  const result = rewriteFile({ source, filename }, importSources, options.jsc?.parser);
  if (!result) return [source, options];

  const { inputSourceMap = true } = options;
  const inline = inputSourceMap === true ? INLINE_MAP.exec(source)?.[1] : undefined;
  const earlier =
    typeof inputSourceMap === 'string'
      ? inputSourceMap
      : inline && Buffer.from(inline, 'base64').toString();
  const own = JSON.stringify({ ...result.map, sources: [options.sourceFileName ?? filename] });
  return [
    result.code,
    {
      ...options,
      inputSourceMap: earlier ? remapping([own, earlier], () => null).toString() : own,
    },
  ];
}

/** `@swc/core`'s `transform`, after the rewrite. */
export async function transform(source: string, options?: TransformOptions): Promise<swc.Output> {
  return swc.transform(...prepare(source, options));
}

/** `@swc/core`'s `transformSync`, after the rewrite. */
export function transformSync(source: string, options?: TransformOptions): swc.Output {
  return swc.transformSync(...prepare(source, options));
}
