import { createRequire } from 'node:module';
import type * as Babel from '@babel/core';
import babelPlugin from '@cachedprop/babel-plugin';
import { compileFor, guardDepth, languagesOf, loadPeer, usageOf } from '@cachedprop/core';
import type { Compiler, Import, Input, Output, TopLevel } from './compiler.ts';

type Result = ReturnType<typeof Babel.transformSync>;

/** Runs Babel on the file, in the first of its possible languages that parses. */
function run(
  { source, filename, language }: Input,
  { parserOpts, ...options }: Babel.InputOptions,
): Result {
  const { transformSync } = loadPeer<typeof Babel>(createRequire(import.meta.url), '@babel/core');
  let failure: unknown;
  for (const { typescript, jsx } of language ? [language] : languagesOf(filename)) {
    try {
      return transformSync(source, {
        filename,
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        sourceType: 'unambiguous',
        inputSourceMap: false,
        parserOpts: {
          ...parserOpts,
          allowReturnOutsideFunction: true,
          // As JavaScript, `f<T>(x)` is two comparisons. A later tool that reads types needs its parentheses.
          createParenthesizedExpressions: !typescript,
          // A component's other script may declare it.
          allowUndeclaredExports: true,
          plugins: [
            ...(typescript ? ['typescript' as const] : []),
            ...(jsx ? ['jsx' as const] : []),
            ...(parserOpts?.plugins ?? []),
          ],
        },
        ...options,
      });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

function compile(input: Input, importSources: readonly string[]): Output | undefined {
  const result = compileFor(usageOf(input, importSources), () =>
    run(input, {
      sourceFileName: input.filename,
      sourceMaps: true,
      compact: false,
      retainLines: input.keepLines ?? false,
      plugins: [[babelPlugin, { importSources }]],
    }),
  );
  const { cachedprop: plan } = (result?.metadata ?? {}) as { cachedprop?: { optional: boolean } };
  return (
    plan && { code: result!.code!, map: result!.map as Output['map'], optional: plan.optional }
  );
}

function importsOf(statement: Babel.types.Statement): Import[] {
  if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') return [];
  const from = statement.source.value;
  return statement.specifiers.flatMap((specifier) => {
    const local = specifier.local.name;
    if (specifier.type !== 'ImportSpecifier') {
      return { from, local, name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
    }
    const { imported, importKind } = specifier;
    const name = imported.type === 'Identifier' ? imported.name : imported.value;
    return importKind === 'type' ? [] : { from, local, name };
  });
}

function readTopLevel(input: Input): TopLevel {
  let found!: TopLevel;
  const visitor: Babel.Visitor = {
    Program(program) {
      const names = Object.keys(program.scope.bindings);
      found = { imports: program.node.body.flatMap(importsOf), names };
      program.stop();
    },
  };
  guardDepth(input, () =>
    run(input, {
      code: false,
      // A misplaced decorator is for `compile` to report.
      parserOpts: { errorRecovery: true, plugins: ['decorators', 'decoratorAutoAccessors'] },
      plugins: [() => ({ visitor })],
    }),
  );
  return found;
}

export const compiler: Compiler = { compile, readTopLevel };
