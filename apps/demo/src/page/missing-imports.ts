import { MODULES } from '../modules.ts';
import type { Problem } from '../source.ts';

/** The part of Babel's path that is used here. */
interface Path {
  node: { name: string; loc: { start: { line: number; column: number } } };
  scope: { hasBinding(name: string): boolean };
  skip(): void;
}

/** `cachedprop/runtime` is left out, since only compiled code imports it. */
const SUGGESTED = ['cachedprop', 'cachedprop/testing'];

/** A Babel plugin. It adds a problem at the first use of each of our exports that is not imported. */
export function findMissingImports(problems: Problem[]): () => object {
  const seen = new Set<string>();
  const visitor = {
    // A parameter's name in a type looks like a reference.
    'TSType|TSInterfaceDeclaration|TSDeclareFunction|TSDeclareMethod': (path: Path) => path.skip(),
    ReferencedIdentifier({ node: { name, loc }, scope }: Path): void {
      const from = SUGGESTED.find((module) => Object.hasOwn(MODULES.get(module)!, name));
      if (!from || seen.has(name) || scope.hasBinding(name)) return;
      seen.add(name);
      problems.push({
        line: loc.start.line,
        column: loc.start.column + 1,
        text: `${name} is not imported. It needs this line:`,
        lineToAdd: `import { ${name} } from '${from}';`,
      });
    },
  };
  return () => ({ visitor });
}
