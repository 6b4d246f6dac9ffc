import { inputMapOf } from '../../input-map.ts';
import { splitInlineMap, withInlineMap } from '../../maps.ts';
import { configBehind } from '../../swcrc.ts';
import { mapBack, type TransformOptions } from '../../transform.ts';
import { compile, type Settings } from '../project.ts';
import { correct, type Correction } from './compiled.ts';

/**
 * Compiles a file and corrects the result. Corrections ask the map which lines SWC has added or
 * moved, so the file's own map is chained only after them: a bundler's has gaps, and many sources.
 */
export function compileCorrected(
  source: string,
  settings: Settings,
  host: TransformOptions,
  corrections: Correction[],
): string {
  const { filename } = settings.options;
  const compiled = compile(source, settings, { ...host, inputSourceMap: false });
  const corrected = correct(compiled, filename, corrections);
  const { inputSourceMap = true }: TransformOptions = configBehind(settings.options);
  const earlier = inputMapOf(source, filename, inputSourceMap);
  if (!earlier) return corrected;
  const { code, map } = splitInlineMap(corrected);
  return map ? withInlineMap(code, mapBack(map, [], earlier)) : corrected;
}
