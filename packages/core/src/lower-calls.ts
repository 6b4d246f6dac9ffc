// `memoize` carries the code of every option. A call whose options can be read from its text goes
// to a function of the runtime that carries only those.
import type { FileDescription, ImportCall } from './description.ts';
import type { Emitter } from './emitter.ts';
import { areFunctionOptions, optionsFor } from './options.ts';
import { MEMOIZE, PACKAGE, isDependency } from './sources.ts';

function canLower<N>({ origin, args }: ImportCall<N>): boolean {
  // Another module's `memoize` may do more than ours, and a bundler drops nothing from a `require`.
  if (origin.source !== PACKAGE || origin.path.join() !== MEMOIZE || !origin.declaration)
    return false;
  const [fn, options, ...rest] = args;
  return !!fn && !fn.spread && !rest.length && (!options || areFunctionOptions(options));
}

/** Gives the calls that it has lowered. */
export function lowerCalls<N>(emitter: Emitter<N>, file: FileDescription<N>): ImportCall<N>[] {
  if (!file.imports.length || isDependency(file) || !file.spells(MEMOIZE)) return [];
  const calls = file.importCalls().filter(canLower);
  for (const { node, args } of calls) {
    const [, options] = args;
    const callee = emitter.helper(options ? 'memoizeWith' : 'memoizeBare');
    const added = options ? [optionsFor(emitter, options)] : [];
    emitter.edits.push({ kind: 'redirectCall', node, callee, added });
  }
  return calls;
}
