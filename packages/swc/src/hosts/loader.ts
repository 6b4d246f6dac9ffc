import { checkPluginOptions } from '@cachedprop/core';
import { chainMaps } from '../maps.ts';
import { rewriteFile } from '../rewrite.ts';

/** The part of the loader API that webpack, Rspack and Turbopack have in common. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): unknown;
  callback(error: null, code: string, map?: unknown, meta?: unknown): void;
}

/** Compiles our decorators away, and leaves types and JSX to the loaders after it. */
export default function loader(
  this: LoaderContext,
  source: string,
  map?: string | object | null,
  meta?: unknown,
): void {
  const importSources = checkPluginOptions('@cachedprop/swc/loader', this.getOptions());
  const result = rewriteFile({ source, filename: this.resourcePath }, importSources);
  if (!result) this.callback(null, source, map, meta);
  else this.callback(null, result.code, map ? JSON.parse(chainMaps(result.map, map)) : result.map);
}
