import { readFileSync } from 'node:fs';
import { needsParsing } from '@cachedprop/core';
import { findUp, settingsFor } from './project.ts';
import { hasModuleSyntax } from '../rewrite.ts';
import { transformSync } from '../transform.ts';

type Format = 'module' | 'commonjs';

export const EXTENSIONS: string[] = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];

/** The annotation lets Node find the names that an `import` of the file can use. */
const COMMONJS = { type: 'commonjs', ignoreDynamic: true, exportInteropAnnotation: true } as const;

export function isProjectFile(filename: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(filename) && !/[\\/]node_modules[\\/]/.test(filename);
}

const isJavaScript = (filename: string): boolean => /\.[cm]?js$/.test(filename);

/** Node runs JavaScript that does not use our decorators as it is. */
export function needsCompiling(source: string, filename: string): boolean {
  return !isJavaScript(filename) || needsParsing({ source, filename }, []);
}

export function formatOf(filename: string, source: string): Format {
  const marker = /\.([cm])[jt]s$/.exec(filename)?.[1];
  if (marker) return marker === 'm' ? 'module' : 'commonjs';
  const manifest = findUp('package.json', filename);
  const type = manifest && JSON.parse(readFileSync(manifest, 'utf8').trimStart()).type;
  // With no `type`, Node goes by the syntax of JavaScript, and tsc compiles TypeScript to CommonJS.
  const byItsSyntax = !type && isJavaScript(filename) && hasModuleSyntax({ source, filename });
  return type === 'module' || byItsSyntax ? 'module' : 'commonjs';
}

export function compileForNode(source: string, filename: string, format: Format): string {
  const isModule = format === 'module';
  return transformSync(source, {
    ...settingsFor(filename).options,
    isModule: isModule || 'unknown',
    module: isModule ? { type: 'es6' } : COMMONJS,
  }).code;
}

/** The TypeScript files that a relative specifier may mean when it names no file as it stands. */
export function alternativesTo(specifier: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier)) return [];
  if (/\.[cm]?jsx?$/.test(specifier)) {
    return ['ts', 'tsx'].map((extension) => specifier.replace(/jsx?$/, extension));
  }
  return ['.ts', '.tsx', '.jsx', '/index.ts', '/index.tsx'].map((ending) => specifier + ending);
}
