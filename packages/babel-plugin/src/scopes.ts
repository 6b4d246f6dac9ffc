import type { NodePath, PluginAPI, types as t } from '@babel/core';
import { walk } from './walk.ts';

/**
 * Tells Babel's scopes of statements that were added to the program, and of the uses of their
 * names: the TypeScript transform drops an import that has none. Babel reads each new function's
 * scope by itself, and crawling the whole program again would double the time of a transform.
 */
export function registerStatements(
  babel: PluginAPI,
  program: NodePath<t.Program>,
  added: Set<t.Node>,
  changed: Set<t.Node>,
): void {
  const { scope } = program;
  const names = new Set<string>();
  for (const statement of program.get('body')) {
    if (!added.has(statement.node)) continue;
    scope.registerDeclaration(statement);
    for (const name in statement.getBindingIdentifiers()) names.add(name);
  }
  walk(
    babel,
    program,
    (node, key, parent, path) => {
      if (node.type !== 'Identifier' || !names.has(node.name)) return;
      const binding = scope.getBinding(node.name)!;
      if (key === 'left') binding.reassign(path().parentPath!);
      else if (node !== binding.identifier && babel.types.isReferenced(node, parent))
        binding.reference(path());
    },
    // Our own nodes have no offset.
    (node) => typeof node.start !== 'number' || changed.has(node),
  );
}
