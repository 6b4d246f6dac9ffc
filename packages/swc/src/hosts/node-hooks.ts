import type { LoadFnOutput, LoadHookContext, ResolveHookContext } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ANY_HOOK_LESSENS_REQUIRE, handOverAsItIs, handOverCompiled } from './imported-commonjs.ts';
import { compileForNode } from './node-files.ts';
import { resolveAfterNode, resolveBeforeNode } from './resolver.ts';

// The hooks of `import`. Each returns what `next` returns, a promise or not, so both of Node's hook
// APIs can use it.

const fileAt = (url: string | undefined): string =>
  url?.startsWith('file:') ? fileURLToPath(url) : '';

const isForRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes('require');

/** A specifier is a URL, and a resolver takes a path. */
function requestOf(specifier: string): { request: string; suffix: string } | undefined {
  if (!/^(\.|\/|file:)/.test(specifier))
    return /^(node|data|https?):/.test(specifier) ? undefined : { request: specifier, suffix: '' };
  const [, name = '', suffix = ''] = /^([^?#]*)(.*)/s.exec(specifier)!;
  try {
    return { request: name.startsWith('file:') ? fileAt(name) : decodeURIComponent(name), suffix };
  } catch {
    return undefined;
  }
}

export function resolve<Result>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result {
  const parts = requestOf(specifier);
  if (!parts || isForRequire(context)) return next(specifier, context);
  const { request, suffix } = parts;
  const parent = fileAt(context.parentURL);

  const nextAt = (file: string, rest: string = suffix): Result =>
    next(pathToFileURL(file).href + rest, context);
  const fallBack = (error: unknown): Result => {
    const file = resolveAfterNode(request, parent || process.execPath, context.conditions);
    if (!file) throw error;
    return nextAt(file);
  };
  try {
    // To tsc a `#` or a `?` is a part of the name.
    const literal = suffix && resolveBeforeNode(specifier, parent);
    if (literal) return nextAt(literal, '');
    const file = resolveBeforeNode(request, parent);
    const result = file ? nextAt(file) : next(specifier, context);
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
  const filename = fileAt(url);
  if (!filename || isForRequire(context)) return next(url, context);

  const file = compileForNode(filename, true);
  if (file) {
    const { format, code } = file;
    const source = format === 'commonjs' ? handOverCompiled(code, filename) : code;
    return { format, source, shortCircuit: true };
  }
  const loaded = next(url, context);
  if (!ANY_HOOK_LESSENS_REQUIRE || loaded instanceof Promise) return loaded;
  const { format, source } = loaded;
  if (format !== 'commonjs' || !source) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { ...loaded, source: handOverAsItIs(code, filename) };
}
