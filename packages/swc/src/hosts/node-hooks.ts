import { existsSync, readFileSync } from 'node:fs';
import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveHookContext,
} from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  alternativesTo,
  compileForNode,
  formatOf,
  isProjectFile,
  needsCompiling,
} from './node-files.ts';

// Each hook returns what `next` returns, a promise or not, so both of Node's hook APIs can use it.

function projectFileAt(url: string | undefined): string | undefined {
  const filename = url?.startsWith('file:') ? fileURLToPath(url) : '';
  return isProjectFile(filename) ? filename : undefined;
}

let entry: string | undefined;

export function resolve<Result>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result {
  const { parentURL } = context;
  if (!parentURL) entry = specifier;
  const parent = projectFileAt(parentURL);
  if (!parent) return next(specifier, context);

  // `require` takes a path and `import` a URL.
  const exists = (name: string): boolean =>
    existsSync(path.join(parent, '..', name)) || existsSync(new URL(name, parentURL));
  const fallBack = (error: unknown): Result => {
    const found = alternativesTo(specifier).find(exists);
    if (!found) throw error;
    return next(found, context);
  };
  try {
    const result = next(specifier, context);
    return result instanceof Promise ? (result.catch(fallBack) as Result) : result;
  } catch (error) {
    return fallBack(error);
  }
}

export function load(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => LoadFnOutput | Promise<LoadFnOutput>,
): LoadFnOutput | Promise<LoadFnOutput> {
  const filename = projectFileAt(url);
  if (!filename) return next(url, context);
  const source = readFileSync(filename, 'utf8');
  if (!needsCompiling(source, filename)) return next(url, context);
  const format = formatOf(filename, source);
  // In the hooks' own thread, leaving out the source hands the file to the real `require` and its
  // hook. That suits only the entry: Node finds no exports without the source.
  if (format === 'commonjs' && !Module.registerHooks && url === entry)
    return { format, shortCircuit: true };
  return { format, source: compileForNode(source, filename, format), shortCircuit: true };
}
