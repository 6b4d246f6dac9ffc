import type { SourceFile } from './description.ts';
import { CompileError } from './diagnostics.ts';

export const PACKAGE = 'cachedprop';

export const MEMOIZE = 'memoize';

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

/** An installed package may have its own, older copy of the runtime, which lacks what we would call. */
export function isDependency({ filename }: SourceFile): boolean {
  return /(^|[\\/])node_modules[\\/]/.test(filename);
}

/** What a file may have for us: decorators, or only calls of `memoize`, which also run as written. */
export type Usage = 'decorators' | 'calls' | undefined;

/** Decides from the text alone, since parsing is most of the cost. It throws for a file that is too large. */
export function usageOf(file: SourceFile, importSources: readonly string[]): Usage {
  const { source } = file;
  if (!importPattern(importSources).test(source)) return undefined;
  if (isTooLarge(source)) throw new CompileError(file, [{ code: 'FILE_TOO_LARGE' }]);
  if (source.includes('@')) return 'decorators';
  const mayCall = source.includes(MEMOIZE) && source.includes('import') && !isDependency(file);
  return mayCall ? 'calls' : undefined;
}

/**
 * Runs a step of compiling, if the usage asks for any. A file that has only calls must not fail for
 * a smaller bundle's sake: it may be in a syntax, such as Flow, that only a later tool can parse.
 */
export function compileFor<T>(usage: Usage, step: () => T): T | undefined {
  if (usage !== 'calls') return usage && step();
  try {
    return step();
  } catch {
    return undefined;
  }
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
