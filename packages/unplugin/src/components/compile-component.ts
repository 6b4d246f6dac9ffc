import path from 'node:path';
import { PACKAGE, compileFor, usageOf, type SourceFile } from '@cachedprop/core';
import type { Compiler, Output } from '../compilers/compiler.ts';
import { findScripts as astro } from './astro.ts';
import { compileScript, withScript } from './compile-script.ts';
import type { FindScripts, Script } from './script.ts';
import { splice, type Piece } from './splice.ts';
import { findScripts as svelte } from './svelte.ts';
import { findScripts as vue } from './vue.ts';

const FRAMEWORKS: Record<string, [find: FindScripts, needs: string]> = {
  '.vue': [vue, 'vue 3'],
  '.svelte': [svelte, 'svelte'],
  '.astro': [astro, 'astro'],
};

interface Context {
  compiler: Compiler;
  importSources: readonly string[];
  root: string;
  warn(message: string): void;
}

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));

const textOf = ({ source }: SourceFile, { start, end }: Script): string => source.slice(start, end);

/** Compiles scripts that share their imports: a decorator may be imported in one and used in another. */
function compileTogether(
  file: SourceFile,
  scripts: Script[],
  { compiler, importSources }: Context,
): Piece[] {
  const { source } = file;
  const tops = scripts.map((script) => withScript(file, script, compiler.readTopLevel));
  const ours = tops.map(({ imports }) =>
    imports.filter(({ from }) => from === PACKAGE || importSources.includes(from)),
  );
  const pieces: Piece[] = [];
  scripts.forEach((script, index) => {
    const rest = script.apart ? [] : [source.slice(0, script.start), source.slice(script.end)];
    const words = wordsOf([...rest, ...pieces.map(({ code }) => code)].join(' '));
    const own = wordsOf(textOf(file, script));
    const surroundings = {
      // A script's own imports are among its names.
      borrowed: ours
        .flat()
        .filter(({ local }) => own.has(local) && !tops[index]!.names.includes(local)),
      lent: ours[index]!.filter(({ local }) => words.has(local)),
      words,
    };
    const piece = compileScript(compiler, file, script, surroundings, importSources);
    if (piece) pieces.push(piece);
  });
  return pieces;
}

/** Compiles the scripts of a Vue, Svelte or Astro file, and leaves the rest of it as it is. */
export async function compileComponent(
  file: SourceFile,
  context: Context,
): Promise<Output | undefined> {
  const usage = usageOf(file, context.importSources);
  if (!usage) return undefined;
  const [findScripts, needs] = FRAMEWORKS[path.extname(file.filename)]!;
  // A linked package may leave the framework to the project that uses it.
  const places = [file.filename, 'index.js'].map((name) => path.resolve(context.root, name));
  const finding = findScripts(file, places);
  // With no decorator, the framework is left to report what is wrong with the file.
  const scripts = await (usage === 'calls' ? finding.catch(() => undefined) : finding);
  if (!scripts) {
    if (usage === 'calls') return undefined;
    context.warn(
      `cachedprop: the scripts of ${file.filename} are left uncompiled, because ${needs} cannot be found from there. Install it, or add the file to the plugin's "exclude".`,
    );
    return undefined;
  }
  const groups = [
    scripts.filter(({ apart }) => !apart),
    ...scripts.filter(({ apart }) => apart).map((script) => [script]),
  ];
  const pieces = groups.flatMap((group) => {
    const source = group.map((script) => textOf(file, script)).join('\n');
    const own = usageOf({ ...file, source }, context.importSources);
    return compileFor(own, () => compileTogether(file, group, context)) ?? [];
  });
  pieces.sort((a, b) => a.start - b.start);
  return pieces.length ? splice(file, pieces) : undefined;
}
