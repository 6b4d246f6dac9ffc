import { analyzeClass, type CachedClass } from './analyze.ts';
import type { FileDescription, ImportCall } from './description.ts';
import { CompileError, type Problem } from './diagnostics.ts';
import { Emitter } from './emitter.ts';
import { lowerCalls } from './lower-calls.ts';
import { lowerClass } from './lower-class.ts';
import type { Plan } from './plan.ts';

/** The edits that compile a file, or none if it has nothing to compile. It throws a `CompileError` for misuse. */
export function planFile<N>(file: FileDescription<N>): Plan<N> {
  const problems: Problem[] = [];
  const classes = file.classes.flatMap(
    (description) => analyzeClass(description, file.importSources, problems) ?? [],
  );
  if (problems.length) throw new CompileError(file, problems);

  const emitter = new Emitter<N>(file);
  const plan = { marker: emitter.marker, edits: emitter.edits, optional: !classes.length };
  // Calls come first, since a class's edits may move the code that holds one.
  const calls = lowerCalls(emitter, file);
  if (!classes.length && !calls.length) return plan;
  for (const subject of classes) lowerClass(emitter, subject);
  addPrelude(emitter, file.esm);
  removeSpentImports(emitter, file, classes, calls);
  return plan;
}

function addPrelude<N>(emitter: Emitter<N>, esm: boolean): void {
  const names = [...emitter.helpers.keys()].sort().map((name) => {
    const local = emitter.helper(name);
    if (!esm) return emitter.fill('requireName', { name, local });
    return name === local
      ? emitter.fill('importSameName', { name })
      : emitter.fill('importName', { name, local });
  });
  const statements = [emitter.fill(esm ? 'importRuntime' : 'requireRuntime', { names })];
  if (emitter.fileVariables.length) {
    statements.push(emitter.fill('fileVariables', { names: emitter.fileVariables }));
  }
  emitter.edits.push({ kind: 'addPrelude', code: statements });
}

/** An import whose every use is compiled away would load the uncompiled API for nothing. */
function removeSpentImports<N>(
  emitter: Emitter<N>,
  file: FileDescription<N>,
  classes: CachedClass<N>[],
  calls: ImportCall<N>[],
): void {
  const decorators = classes.flatMap(({ eager, members, fields }) => [
    ...fields.map(({ decorator }) => decorator),
    ...(eager ? [eager] : []),
    ...members.flatMap((member) => member.decorators),
  ]);
  const uses = [...decorators, ...calls];
  for (const { node, references } of file.imports) {
    const spent = uses.filter(({ origin }) => origin!.declaration === node).length;
    if (spent && spent === references) emitter.edits.push({ kind: 'removeImport', node });
  }
}
