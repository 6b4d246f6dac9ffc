import { analyzeClass, type CachedClass } from './analyze.ts';
import type { FileDescription } from './description.ts';
import { CompileError, type Problem } from './diagnostics.ts';
import { Emitter, join } from './emitter.ts';
import { lowerClass } from './lower-class.ts';
import type { Edit } from './plan.ts';

/** The edits that compile a file, or none if it does not use our decorators. It throws a `CompileError` for misuse. */
export function planFile<N>(file: FileDescription<N>): Edit<N>[] {
  const problems: Problem[] = [];
  const classes = file.classes.flatMap(
    (description) => analyzeClass(description, file.importSources, problems) ?? [],
  );
  if (problems.length) throw new CompileError(file, problems);
  if (!classes.length) return [];

  const emitter = new Emitter<N>(file.source, file.reprinted);
  for (const subject of classes) lowerClass(emitter, subject);
  addPrelude(emitter, file.esm);
  removeSpentImports(emitter, file, classes);
  return emitter.edits;
}

function addPrelude<N>(emitter: Emitter<N>, esm: boolean): void {
  const names = [...emitter.helpers]
    .sort()
    .map((name) => emitter.text(esm ? 'importName' : 'requireName', { name }));
  const statements = [
    emitter.fill(esm ? 'importRuntime' : 'requireRuntime', { names: names.join(', ') }),
  ];
  if (emitter.fileVariables.length) {
    statements.push(emitter.fill('fileVariables', { names: emitter.fileVariables.join(', ') }));
  }
  emitter.edits.push({ kind: 'addPrelude', code: join(statements, ' ') });
}

/** An import that only the decorators used would load the uncompiled decorators for nothing. */
function removeSpentImports<N>(
  emitter: Emitter<N>,
  file: FileDescription<N>,
  classes: CachedClass<N>[],
): void {
  const uses = classes.flatMap(({ eager, members }) => [
    ...(eager ? [eager] : []),
    ...members.flatMap((member) => member.decorators),
  ]);
  for (const { node, references } of file.imports) {
    const spent = uses.filter(({ origin }) => origin!.declaration === node).length;
    if (spent && spent === references) emitter.edits.push({ kind: 'removeImport', node });
  }
}
