import { isBuiltin } from 'node:module';
import path from 'node:path';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import { isProjectFile, tsconfigs } from './node-files.ts';
import { escapeHashes } from './tsconfig.ts';

const LIKE_TSC: NapiResolveOptions = {
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.json', '.node'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.ts', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
  // Node follows links afterwards, unless it was told not to.
  symlinks: false,
};

const WITHOUT_PACKAGES: NapiResolveOptions = {
  modules: [],
  nodePath: false,
  exportsFields: [],
  importsFields: [],
};

const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
const isPath = (request: string): boolean =>
  /^\.\.?([\\/]|$)/.test(request) || path.isAbsolute(request);

function runnable(file: string | undefined): string | undefined {
  const isForTypes = file && isTypeScript(file) && (/\.d\.\w+$/.test(file) || !isProjectFile(file));
  return isForTypes ? undefined : file;
}

function tsconfigOf(importer: string): string | undefined {
  try {
    return tsconfigs.pathFor(importer);
  } catch {
    // Plain JavaScript runs without it, and compiling a file reports it.
    return undefined;
  }
}

/** The resolver is told its tsconfig, since its own search cuts a path at a `#` or a `?`. */
function createResolver(configFile: string | undefined, more: NapiResolveOptions): ResolverFactory {
  return new ResolverFactory({
    ...LIKE_TSC,
    ...more,
    ...(configFile && { tsconfig: { configFile } }),
  });
}

function find(resolver: ResolverFactory, request: string, importer: string): string | undefined {
  const folder = path.dirname(importer);
  if (!isPath(request)) return runnable(resolver.sync(folder, request).path);
  // A request is read as a URL, and the folder that it starts from is not.
  const [, parents = '', name = ''] = /^(.*[\\/]|)(.*)$/s.exec(request)!;
  if (name.includes('?')) return undefined;
  return runnable(resolver.sync(path.resolve(folder, parents), `./${escapeHashes(name)}`).path);
}

const byTsconfig = new Map<string | undefined, ResolverFactory>();

/** The file that tsc means, by a path, `paths` or `baseUrl`. Packages are left to Node. */
export function resolveBeforeNode(request: string, importer: string): string | undefined {
  if (!isProjectFile(importer) || isBuiltin(request)) return undefined;
  const tsconfig = tsconfigOf(importer);
  if (!byTsconfig.has(tsconfig))
    byTsconfig.set(tsconfig, createResolver(tsconfig, WITHOUT_PACKAGES));
  const file = find(byTsconfig.get(tsconfig)!, request, importer);
  if (!file || isPath(request)) return file;
  // A `redis.js` or a `firebase.json` under `baseUrl` does not hide the package of that name.
  if (file === importer || !/\.[cm]?[jt]sx?$/.test(file)) return undefined;
  const { baseUrl } = tsconfigs.optionsFor(importer);
  const byBaseUrl = baseUrl && file.startsWith(path.join(baseUrl, request));
  return byBaseUrl && !isTypeScript(file) ? undefined : file;
}

/**
 * For what Node did not find: TypeScript behind `imports` or in a linked package, a path that a
 * library loads for the project, or a file that is newer than the first resolver's cache.
 */
export function resolveAfterNode(
  request: string,
  importer: string,
  conditions: Iterable<string>,
): string | undefined {
  if (!isProjectFile(importer) && !path.isAbsolute(request)) return undefined;
  const resolver = createResolver(tsconfigOf(importer), {
    conditionNames: [...conditions],
    // A linked package is the project's own by its real path.
    symlinks: true,
  });
  return find(resolver, request, importer);
}
