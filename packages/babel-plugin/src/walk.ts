import type { NodePath, PluginAPI, types as t } from '@babel/core';

/** Called for a node after its children. `path` makes the node's path, which is the costly part. */
type Visit = (node: t.Node, key: string, parent: t.Node, path: () => NodePath) => void;

/** A walk over bare nodes, many times cheaper than Babel's traversal. It enters the `wanted` ones. */
export function walk(
  { types: { VISITOR_KEYS } }: PluginAPI,
  root: NodePath,
  visit: Visit,
  wanted?: (node: t.Node) => boolean,
): void {
  const keys: string[] = [];
  const indexes: number[] = [];
  let depth = 0;
  // Babel makes the paths of a whole list at each request, so the last list at each depth is kept.
  const lists: { parent: NodePath; key: string; paths: NodePath | NodePath[] }[] = [];

  function path(): NodePath {
    let parent = root;
    for (let at = 0; at < depth; at++) {
      const key = keys[at]!;
      if (lists[at]?.parent !== parent || lists[at]!.key !== key)
        lists[at] = { parent, key, paths: parent.get(key) as NodePath | NodePath[] };
      const { paths } = lists[at]!;
      parent = Array.isArray(paths) ? paths[indexes[at]!]! : paths;
    }
    return parent;
  }

  function enter(node: t.Node, parent: t.Node, key: string, index: number): void {
    if (wanted && !wanted(node)) return;
    keys[depth] = key;
    indexes[depth++] = index;
    enterChildren(node);
    visit(node, key, parent, path);
    depth--;
  }

  function enterChildren(node: t.Node): void {
    const names = VISITOR_KEYS[node.type];
    if (!names) return;
    for (let at = 0; at < names.length; at++) {
      const key = names[at]!;
      const child = (node as unknown as Record<string, t.Node | t.Node[] | undefined>)[key];
      if (!child) continue;
      if (!Array.isArray(child)) enter(child, node, key, 0);
      else
        for (let index = 0; index < child.length; index++)
          if (child[index]) enter(child[index]!, node, key, index);
    }
  }

  enterChildren(root.node);
}
