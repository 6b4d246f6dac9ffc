import type { NodePath, PluginAPI, types as t } from '@babel/core';

/** Called for a node after its children. `path` makes the node's path, which is the costly part. */
type Visit = (node: t.Node, key: string, parent: t.Node, path: () => NodePath) => void;

/** A walk over bare nodes, several times cheaper than Babel's traversal. */
export function walk({ types }: PluginAPI, root: NodePath, visit: Visit): void {
  const steps: string[] = [];
  const indexes: number[] = [];
  // Babel makes the paths of a whole list at each request, so the way to the last node is kept.
  const known: (NodePath | NodePath[])[] = [];
  const path = (): NodePath =>
    steps.reduce((parent, key, depth) => {
      const found = (known[depth] ??= parent.get(key) as NodePath | NodePath[]);
      return Array.isArray(found) ? found[indexes[depth]!]! : found;
    }, root);

  function enter(
    node: t.Node | null | undefined,
    parent: t.Node,
    key: string,
    index: number,
  ): void {
    if (!node) return;
    steps.push(key);
    indexes.push(index);
    enterChildren(node);
    visit(node, key, parent, path);
    steps.pop();
    indexes.pop();
  }

  function enterChildren(node: t.Node): void {
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      if (known.length > steps.length) known.length = steps.length;
      const child = (node as unknown as Record<string, t.Node | t.Node[] | undefined>)[key];
      if (Array.isArray(child)) child.forEach((item, index) => enter(item, node, key, index));
      else enter(child, node, key, 0);
    }
  }

  enterChildren(root.node);
}
