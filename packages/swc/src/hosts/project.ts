import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { languagesOf } from '@cachedprop/core';
import type { JscConfig, Options } from '@swc/core';
import { getTsconfig } from 'get-tsconfig';

/** The nearest file of this name, in the folder of `filename` or above it. */
export function findUp(name: string, filename: string): string | undefined {
  const folder = path.dirname(filename);
  if (folder === filename) return undefined;
  const candidate = path.join(folder, name);
  return existsSync(candidate) ? candidate : findUp(name, folder);
}

export interface Settings {
  options: Options & { jsc: JscConfig };
  /** The text of the `.swcrc` that SWC will read, for cache keys. */
  swcrc: string | undefined;
}

/** How to compile a file where we are the whole build: by its `.swcrc`, or else its tsconfig. */
export function settingsFor(filename: string): Settings {
  const swcrc = findUp('.swcrc', filename);
  const common = { filename, sourceMaps: 'inline' } as const;
  if (swcrc) return { options: { ...common, jsc: {} }, swcrc: readFileSync(swcrc, 'utf8') };

  const { typescript, jsx } = languagesOf(filename)[0]!;
  const tsconfig = getTsconfig(filename)?.config.compilerOptions ?? {};
  const jsc: JscConfig = {
    target: 'es2022',
    keepClassNames: true,
    parser: typescript
      ? { syntax: 'typescript', tsx: jsx, decorators: true }
      : {
          syntax: 'ecmascript',
          jsx,
          decorators: true,
          decoratorsBeforeExport: true,
          allowReturnOutsideFunction: true,
        },
    experimental: { keepImportAttributes: true },
    transform: {
      ...(tsconfig.experimentalDecorators
        ? { legacyDecorator: true, decoratorMetadata: !!tsconfig.emitDecoratorMetadata }
        : { decoratorVersion: '2022-03' }),
      useDefineForClassFields:
        tsconfig.useDefineForClassFields ?? !/^es(\d|201\d|202[01])$/i.test(tsconfig.target ?? ''),
      verbatimModuleSyntax: !!tsconfig.verbatimModuleSyntax,
      react:
        tsconfig.jsx === 'react'
          ? { pragma: tsconfig.jsxFactory, pragmaFrag: tsconfig.jsxFragmentFactory }
          : { runtime: 'automatic', importSource: tsconfig.jsxImportSource },
    },
  };
  return { options: { ...common, swcrc: false, jsc }, swcrc: undefined };
}
