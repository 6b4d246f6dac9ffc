import type { PluginAPI, types as t } from '@babel/core';

export type ContextUse = 'this' | 'await' | 'yield';

/** What a node takes from the function that it stands in. `this` covers its relatives too. */
export function contextUsedBy({ types }: PluginAPI, root: t.Node): Set<ContextUse> {
  const uses = new Set<ContextUse>();

  function visit(node: t.Node | null | undefined, inArrow: boolean): void {
    if (!node || types.isTSType(node)) return;
    if (node.type === 'AwaitExpression' && !inArrow) uses.add('await');
    else if (node.type === 'YieldExpression') uses.add('yield');
    else if (node.type === 'ThisExpression' || node.type === 'Super') uses.add('this');
    else if (node.type === 'MetaProperty' && node.meta.name === 'new') uses.add('this');
    else if (node.type === 'Identifier' && node.name === 'arguments') uses.add('this');

    const isArrow = node.type === 'ArrowFunctionExpression';
    const ownContext =
      !isArrow && (types.isFunction(node) || /^(Class\w*Property|StaticBlock)$/.test(node.type));
    for (const key of ownContext ? ['key', 'decorators'] : types.VISITOR_KEYS[node.type]!) {
      if (/^(key|property)$/.test(key) && !(node as t.MemberExpression).computed) continue;
      const children = (node as unknown as Record<string, t.Node | t.Node[] | undefined>)[key];
      for (const child of [children].flat()) visit(child, inArrow || isArrow);
    }
  }

  visit(root, false);
  return uses;
}
