import { readFileSync } from 'node:fs';
import { languagesOf } from '@cachedprop/core';
import type { BaseModuleConfig, JscConfig, Options } from '@swc/core';
import { swc } from '../compiler.ts';
import { findUp, readSwcrc } from '../swcrc.ts';
import { transformWith, type TransformOptions } from '../transform.ts';
import { lowerAccessors } from './accessors.ts';
import type { CompilerOptions, Tsconfigs } from './tsconfig.ts';

export interface Settings {
  options: Options & { filename: string; jsc: JscConfig };
  /** The project's choices for CommonJS output. SWC would drop them beside a host's `module`. */
  commonjs: BaseModuleConfig;
  /** SWC lowers `accessor` only as a part of standard decorators. */
  lowersAccessors: boolean;
  /** The text of the `.swcrc` that SWC will read, for cache keys. */
  swcrc?: string;
}

const COMMON = { sourceMaps: 'inline', swcrc: false } as const;
const experimental = { keepImportAttributes: true };
const FOR_COMMONJS = /^(noInterop|importInterop|lazy|strict|strictMode|allowTopLevelThis)$/;

function fromSwcrc(filename: string, configFile: string): Settings {
  const { module = {}, jsc } = readSwcrc(configFile, filename);
  const { legacyDecorator, decoratorVersion = '2021-12' } = jsc?.transform ?? {};
  return {
    // SWC's own search stops at the working directory.
    options: { ...COMMON, filename, configFile, jsc: { experimental } },
    commonjs: Object.fromEntries(Object.entries(module).filter(([key]) => FOR_COMMONJS.test(key))),
    lowersAccessors: !legacyDecorator && decoratorVersion !== '2021-12',
    swcrc: readFileSync(configFile, 'utf8'),
  };
}

function fromTsconfig(filename: string, tsconfig: CompilerOptions): Settings {
  const { typescript, jsx } = languagesOf(filename)[0]!;
  // tsc follows 2023-11, on which SWC 1.15.0 panics.
  const decoratorVersion = swc().version.startsWith('1.15.') ? '2022-03' : '2023-11';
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
          autoAccessors: true,
          explicitResourceManagement: true,
          allowReturnOutsideFunction: true,
        },
    experimental,
    transform: {
      ...(tsconfig.experimentalDecorators
        ? { legacyDecorator: true, decoratorMetadata: !!tsconfig.emitDecoratorMetadata }
        : { decoratorVersion }),
      useDefineForClassFields: tsconfig.useDefineForClassFields ?? true,
      verbatimModuleSyntax: !!tsconfig.verbatimModuleSyntax,
      react:
        tsconfig.jsx === 'react'
          ? { pragma: tsconfig.jsxFactory, pragmaFrag: tsconfig.jsxFragmentFactory }
          : { runtime: 'automatic', importSource: tsconfig.jsxImportSource },
    },
  };
  return {
    options: { ...COMMON, filename, jsc },
    commonjs: { noInterop: tsconfig.esModuleInterop === false },
    lowersAccessors: !tsconfig.experimentalDecorators,
  };
}

/** How to compile a file where we are the whole build: by its `.swcrc`, or else its tsconfig. */
export function settingsFor(filename: string, tsconfigs: Tsconfigs): Settings {
  const swcrc = findUp('.swcrc', filename);
  return swcrc
    ? fromSwcrc(filename, swcrc)
    : fromTsconfig(filename, tsconfigs.optionsFor(filename));
}

/** Compiles a file by its project's settings, and those that the host lays over them. */
export function compile(source: string, settings: Settings, host: TransformOptions): string {
  const { options, lowersAccessors } = settings;
  const step = (code: string): ReturnType<typeof lowerAccessors> =>
    lowersAccessors ? undefined : lowerAccessors({ source: code, filename: options.filename });
  return transformWith(source, { ...options, ...host }, step).code;
}
