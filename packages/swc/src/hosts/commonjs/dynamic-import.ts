import { forEachChild, type Node } from '../../front-end/ast.ts';
import type { Correction } from './compiled.ts';

/** The `Symbol.for` key of the global under which the Node hook keeps `importByRequire`. */
export const IMPORT_KEY = 'cachedprop.import';

/** Sends each `import()` to `importByRequire`. */
export function importsByRequire(interop: boolean): Correction {
  return (code) => {
    if (!/\bimport\s*[(/]/.test(code)) return undefined;
    return ({ program, text, output }) => {
      let name = '_import';
      while (code.includes(name)) name += '_';
      const visit = (node: Node): void => {
        if (node.type === 'Import') output.update(text.start(node), text.end(node), name);
        forEachChild(node, visit);
      };
      visit(program);
      // In a function of its own, the file's variables cannot hide `require`.
      output.append(`\nfunction ${name}(specifier, options) {
  const load = globalThis[globalThis.Symbol.for('${IMPORT_KEY}')];
  return load(specifier, require, () => import(specifier, options), ${interop});
}`);
    };
  };
}
