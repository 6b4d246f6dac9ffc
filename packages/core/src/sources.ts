import type { SourceFile } from './description.ts';
import { CompileError } from './diagnostics.ts';

export const PACKAGE = 'cachedprop';

export const MAX_BYTES = 20_000_000;

export function isOurSource(source: string, importSources: readonly string[]): boolean {
  return source === PACKAGE || importSources.includes(source);
}

/** Matches the text of any file that may import us. Bundlers can test it without calling us. */
export function importPattern(importSources: readonly string[]): RegExp {
  const names = [PACKAGE, ...importSources].map((name) =>
    name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'),
  );
  return new RegExp(`['"](?:${names.join('|')})['"]`);
}

function isTooLarge(source: string): boolean {
  if (source.length * 3 <= MAX_BYTES) return false;
  let bytes = source.length;
  for (let index = 0; index < source.length && bytes <= MAX_BYTES; index++) {
    const unit = source.charCodeAt(index);
    if (unit > 0x7f) bytes += unit > 0x7ff && (unit < 0xd800 || unit > 0xdfff) ? 2 : 1;
  }
  return bytes > MAX_BYTES;
}

/** Decides from the text alone, since parsing is most of the cost. It throws for a file that is too large. */
export function needsParsing(file: SourceFile, importSources: readonly string[]): boolean {
  if (!importPattern(importSources).test(file.source)) return false;
  if (isTooLarge(file.source)) throw new CompileError(file, [{ code: 'FILE_TOO_LARGE' }]);
  return file.source.includes('@');
}

/** Checks a plugin's options object, and gives its `importSources`. `others` are the caller's own options. */
export function checkPluginOptions(
  plugin: string,
  options: unknown,
  others: readonly string[] = [],
): string[] {
  const known = [...others, 'importSources'];
  if (
    options !== undefined &&
    (typeof options !== 'object' || !options || Array.isArray(options))
  ) {
    throw new TypeError(
      `${plugin}: the options must be an object, such as { importSources: ['@app/cache'] }.`,
    );
  }
  for (const name of Object.keys(options ?? {})) {
    if (!known.includes(name)) {
      throw new TypeError(
        `${plugin}: unknown option "${name}". The options are ${known.join(', ')}.`,
      );
    }
  }
  const { importSources = [] } = (options ?? {}) as { importSources?: unknown };
  if (
    !Array.isArray(importSources) ||
    importSources.some((name) => typeof name !== 'string' || !name)
  ) {
    throw new TypeError(
      `${plugin}: "importSources" must be an array of module names, such as ['@app/cache'].`,
    );
  }
  return importSources;
}
