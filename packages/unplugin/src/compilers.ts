import { createRequire } from 'node:module';
import type * as Babel from '@babel/core';
import babelPlugin from '@cachedprop/babel-plugin';
import { languagesOf, loadPeer, needsParsing, type Language } from '@cachedprop/core';
import { rewrite } from '@cachedprop/swc';

export type Compiler = (
  source: string,
  options: { filename: string; importSources: string[] },
) => { code: string; map: object } | undefined;

const babel: Compiler = (source, { filename, importSources }) => {
  if (!needsParsing({ source, filename }, importSources)) return undefined;
  const { transformSync } = loadPeer<typeof Babel>(createRequire(import.meta.url), '@babel/core');
  const compile = ({ typescript, jsx }: Language): ReturnType<typeof transformSync> =>
    transformSync(source, {
      filename,
      sourceFileName: filename,
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      sourceType: 'unambiguous',
      sourceMaps: true,
      inputSourceMap: false,
      compact: false,
      parserOpts: {
        allowReturnOutsideFunction: true,
        plugins: [...(typescript ? ['typescript' as const] : []), ...(jsx ? ['jsx' as const] : [])],
      },
      plugins: [[babelPlugin, { importSources }]],
    });

  let failure: unknown;
  for (const language of languagesOf(filename)) {
    try {
      const result = compile(language);
      // Babel prints a file whether or not a plugin changed it.
      return result?.code?.includes('cachedprop/runtime')
        ? { code: result.code, map: result.map! }
        : undefined;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
};

export const COMPILERS: Record<'swc' | 'babel', Compiler> = { swc: rewrite, babel };
