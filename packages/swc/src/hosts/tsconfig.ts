import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findTsconfig, parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { ResolverFactory } from 'oxc-resolver';

export type CompilerOptions = TsConfigJson.CompilerOptions;

/** Whether the project's TypeScript is 6 or later, where the default `target` stops being ES5. */
function defaultsToModernTarget(tsconfig: string): boolean {
  try {
    const manifest = createRequire(tsconfig).resolve('typescript/package.json');
    return parseInt(JSON.parse(readFileSync(manifest, 'utf8')).version) >= 6;
  } catch {
    return false;
  }
}

function read(tsconfig: string): CompilerOptions {
  // This fills in what other options imply, such as the `target` of `"module": "nodenext"`.
  const options = parseTsconfig(tsconfig).compilerOptions ?? {};
  const { target, baseUrl, useDefineForClassFields } = options;
  return {
    ...options,
    ...(baseUrl ? { baseUrl: path.resolve(tsconfig, '..', baseUrl) } : {}),
    useDefineForClassFields:
      useDefineForClassFields ??
      (target ? !/^es(\d|201\d|202[01])$/i.test(target) : defaultsToModernTarget(tsconfig)),
  };
}

/** oxc-resolver would take what follows a `#` for a URL's fragment. */
export const escapeHashes = (file: string): string => file.replaceAll('#', '\0#');

/** Finds the tsconfig that covers a file, through `references` too, and reads each one once. */
export class Tsconfigs {
  private readonly finder = new ResolverFactory({ tsconfig: 'auto' });
  private readonly known = new Map<string, CompilerOptions>();

  pathFor(filename: string): string | undefined {
    // For a `?` it has no escape.
    if (filename.includes('?')) return findTsconfig(path.dirname(filename));
    return this.finder.findTsconfigSync(escapeHashes(filename))?.tsconfigFilePaths[0];
  }

  optionsFor(filename: string): CompilerOptions {
    try {
      const tsconfig = this.pathFor(filename);
      if (!tsconfig) return {};
      if (!this.known.has(tsconfig)) this.known.set(tsconfig, read(tsconfig));
      return this.known.get(tsconfig)!;
    } catch (cause) {
      throw new Error(
        `cachedprop: cannot read the tsconfig of ${filename}. It and what it extends must exist, as JSON in UTF-8. ${(cause as Error).message}`,
        { cause },
      );
    }
  }
}
