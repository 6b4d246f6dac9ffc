import { existsSync, readFileSync } from 'node:fs';
import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveHookContext,
} from 'node:module';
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

export function resolve<Result>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result {
  const exists = (name: string): boolean => existsSync(new URL(name, context.parentURL));
  const found = projectFileAt(context.parentURL) && alternativesTo(specifier).find(exists);
  const asWritten = !found || (/\.\w+$/.test(specifier) && exists(specifier));
  return next(asWritten ? specifier : found, context);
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
  // In the hooks' own thread, leaving out the source hands the file to `require` and its hook.
  if (format === 'commonjs' && !Module.registerHooks) return { format, shortCircuit: true };
  return { format, source: compileForNode(source, filename), shortCircuit: true };
}
