import type { PluginObject, types as t } from '@babel/core';
import { guardDepth, usageOf } from '@cachedprop/core';

interface ParserOptions {
  plugins: unknown[];
  errorRecovery?: boolean;
}

type ParserError = Error & { reasonCode?: string };
type Parse = (code: string, options: ParserOptions) => t.File & { errors?: ParserError[] };

const ON_PARAMETER = 'UnsupportedParameterDecorator';
/** Babel's parser refuses these itself. They wait, so that a misuse of ours gets our message. */
const POSTPONED = [ON_PARAMETER, 'DecoratorAbstractMethod'];

const postponed = new WeakMap<object, ParserError>();

export function throwPostponedError(ast: t.File): void {
  const error = postponed.get(ast);
  if (error) throw error;
}

function hasDecoratorSyntax({ plugins }: ParserOptions): boolean {
  return plugins.some((plugin) => /^decorators(-legacy)?$/.test([plugin].flat()[0] as string));
}

function parseLeniently(
  parse: Parse,
  code: string,
  options: ParserOptions,
  ownSyntax: boolean,
): t.File {
  try {
    return parse(code, options);
  } catch (error) {
    if (!POSTPONED.includes((error as ParserError).reasonCode!)) throw error;
  }
  const ast = parse(code, { ...options, errorRecovery: true });
  // With no decorators transform, whatever runs after Babel decides about parameter decorators.
  const errors = ast.errors!.filter(
    ({ reasonCode }) => !(ownSyntax && reasonCode === ON_PARAMETER),
  );
  const fatal = errors.find(({ reasonCode }) => !POSTPONED.includes(reasonCode!));
  if (fatal) throw fatal;
  if (errors[0]) postponed.set(ast, errors[0]);
  return ast;
}

/**
 * Turns decorator syntax on unless another plugin has. The two syntaxes exclude each other, and
 * `parserOverride` is the only hook that runs after every plugin has made its choice.
 */
export function decoratorSyntax(importSources: readonly string[]): Partial<PluginObject> {
  const runs = new WeakMap<ParserOptions, { filename: string; alone: boolean }>();

  function manipulateOptions(
    { filename = 'unknown', plugins }: { filename?: string; plugins: PluginObject[] },
    parserOptions: ParserOptions,
  ): void {
    runs.set(parserOptions, {
      filename,
      alone: plugins.filter((plugin) => plugin.parserOverride).length < 2,
    });
  }

  function parserOverride(
    source: string,
    options: ParserOptions,
    parse: Parse,
  ): t.File | undefined {
    const ownSyntax = !hasDecoratorSyntax(options);
    if (ownSyntax) options.plugins.push('decorators');
    if (!options.plugins.includes('decoratorAutoAccessors'))
      options.plugins.push('decoratorAutoAccessors');
    const { filename = 'unknown', alone = false } = runs.get(options) ?? {};
    const file = { source, filename };
    // Babel lets only one plugin return an AST.
    if (usageOf(file, importSources) !== 'decorators' || !alone) return undefined;
    return guardDepth(file, () => parseLeniently(parse, source, options, ownSyntax));
  }

  return { manipulateOptions, parserOverride } as unknown as Partial<PluginObject>;
}
