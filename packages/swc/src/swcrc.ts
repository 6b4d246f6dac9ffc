import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Config, Options } from '@swc/core';

/** The nearest file of this name, from the folder of `filename` up to `root`. */
export function findUp(name: string, filename: string, root?: string): string | undefined {
  const folder = path.dirname(filename);
  if (folder === filename) return undefined;
  const candidate = path.join(folder, name);
  if (existsSync(candidate)) return candidate;
  return folder === root ? undefined : findUp(name, folder, root);
}

/** The part of a `.swcrc` that applies to a file. What SWC cannot read, it reports itself. */
export function readSwcrc(swcrc: string, filename: string): Config {
  const json5 = createRequire(import.meta.url)('json5') as typeof import('json5');
  const matches = (patterns: string | string[]): boolean =>
    [patterns].flat().some((pattern) => new RegExp(pattern).test(filename.replaceAll('\\', '/')));
  try {
    const configs = [json5.parse<Config | Config[]>(readFileSync(swcrc, 'utf8'))].flat();
    return (
      configs.find(
        ({ test, exclude }) => (!test || matches(test)) && !(exclude && matches(exclude)),
      ) ?? {}
    );
  } catch {
    return {};
  }
}

/** What SWC will read from a file and put under these options. */
export function configBehind(options: Options): Config {
  const { filename = '', configFile, swcrc = true, rootMode = 'root', root = '.' } = options;
  const top = rootMode === 'root' ? path.resolve(root) : undefined;
  const file =
    typeof configFile === 'string'
      ? configFile
      : swcrc && filename && findUp('.swcrc', path.resolve(filename), top);
  return file ? readSwcrc(file, filename) : {};
}
