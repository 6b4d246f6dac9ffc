import { checkPluginOptions } from '@cachedprop/core';
import { DEPENDENCY } from './ids.ts';

type Patterns = string | RegExp | readonly (string | RegExp)[];

export interface Options {
  /** Which compiler reads your files. Install `@swc/core` for the default, or `@babel/core`. */
  compiler?: 'swc' | 'babel' | undefined;
  /** Globs or regular expressions for paths, which narrow the scripts, components and virtual modules to compile. */
  include?: Patterns | undefined;
  /** The default is `node_modules`. */
  exclude?: Patterns | undefined;
  /** Other modules that re-export our decorators, spelled as they are imported. */
  importSources?: readonly string[] | undefined;
}

export interface Settings {
  compiler: 'swc' | 'babel';
  include: (string | RegExp)[];
  exclude: (string | RegExp)[];
  importSources: string[];
}

const PLUGIN = '@cachedprop/unplugin';

function patterns(name: string, given: unknown): (string | RegExp)[] {
  const list = [given].flat();
  if (list.every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp))
    return list;
  throw new TypeError(
    `${PLUGIN}: "${name}" must be a glob, a regular expression or an array of them, such as 'src/**'.`,
  );
}

export function checkOptions(options: Options | undefined): Settings {
  const importSources = checkPluginOptions(PLUGIN, options, ['compiler', 'include', 'exclude']);
  const { compiler = 'swc', include = [], exclude = DEPENDENCY } = options ?? {};
  if (compiler !== 'swc' && compiler !== 'babel') {
    throw new TypeError(`${PLUGIN}: "compiler" must be 'swc' or 'babel', not ${String(compiler)}.`);
  }
  return {
    compiler,
    include: patterns('include', include),
    exclude: patterns('exclude', exclude),
    importSources,
  };
}
