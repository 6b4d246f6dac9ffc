import { decoratorsOf, field, forEachChild, hasOwnContext, type Node } from './ast.ts';

export type ContextUse = 'this' | 'await' | 'yield';

/** What a node takes from the function that it stands in. `this` covers its relatives too. */
export function contextUsedBy(root: Node): Set<ContextUse> {
  const uses = new Set<ContextUse>();

  function visit(node: Node, inArrow: boolean): void {
    const { type } = node;
    if (type === 'AwaitExpression' && !inArrow) uses.add('await');
    else if (type === 'YieldExpression') uses.add('yield');
    else if (type === 'ThisExpression' || type === 'Super') uses.add('this');
    else if (type === 'MetaProperty' && field<string>(node, 'kind') === 'new.target')
      uses.add('this');
    else if (
      type === 'Identifier' &&
      'ctxt' in node &&
      field<string>(node, 'value') === 'arguments'
    )
      uses.add('this');

    if (hasOwnContext(node)) {
      for (const child of [field(node, 'key') ?? {}, ...decoratorsOf(node)]) visit(child, inArrow);
    } else {
      forEachChild(node, (child) => visit(child, inArrow || type === 'ArrowFunctionExpression'));
    }
  }

  visit(root, false);
  return uses;
}
