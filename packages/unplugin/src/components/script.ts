import { createRequire } from 'node:module';
import type { Language, SourceFile } from '@cachedprop/core';

/** One stretch of code in a component. */
export interface Script {
  start: number;
  end: number;
  language: Language;
  mayReturn?: boolean;
  /** A module of its own. The other scripts share their imports with each other and the markup. */
  apart?: boolean;
}

/**
 * A component's scripts, or `undefined` if the framework's parser is not installed.
 * @param places The files from which to look for the parser, best first.
 */
export type FindScripts = (file: SourceFile, places: string[]) => Promise<Script[] | undefined>;

/** The language that a `lang` attribute names, if it is one that we read. */
export function languageNamed(lang: unknown = 'js'): Language | undefined {
  const [, name, jsx] = /^[cm]?(js|ts|javascript|typescript)(x)?$/.exec(String(lang)) ?? [];
  if (!name) return undefined;
  const typescript = name.startsWith('t');
  return { typescript, jsx: !typescript || !!jsx };
}

export function resolveFrom(places: string[], name: string): string | undefined {
  for (const place of places) {
    try {
      return createRequire(place).resolve(name);
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

export function requireFrom<T>(places: string[], name: string): T | undefined {
  const file = resolveFrom(places, name);
  return file ? (createRequire(file)(file) as T) : undefined;
}
