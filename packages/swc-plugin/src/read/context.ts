import type { Node } from '../ast/node.ts';

/** Whether `child` has another `this` and `return` than what is around `parent`. */
function hasOwnContext(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case 'Function':
      return child.type !== 'Decorator';
    case 'Constructor':
    case 'GetterProperty':
    case 'SetterProperty':
      return child !== parent.key;
    case 'ClassProperty':
    case 'PrivateProperty':
    case 'AutoAccessor':
      return child === parent.value;
    default:
      return parent.type === 'StaticBlock';
  }
}

/** The nearest function, field or static block around a node. With `arrows`, those count too. */
export function ownerOf(node: Node, arrows: boolean): Node | undefined {
  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    if (hasOwnContext(parent, node) || (arrows && parent.type === 'ArrowFunctionExpression'))
      return parent;
  }
  return undefined;
}

function anyLeaves(root: Node, uses: Node[], arrows: boolean): boolean {
  return uses.some((use) => {
    const owner = ownerOf(use, arrows);
    return !owner || !root.contains(owner);
  });
}

export function awaits(root: Node): boolean {
  return anyLeaves(root, root.all('AwaitExpression'), true);
}

export function yields(root: Node): boolean {
  return anyLeaves(root, root.all('YieldExpression'), true);
}

/** Whether a node takes anything from the function that it stands in. */
export function isContextual(root: Node): boolean {
  const uses = [
    ...root.all('ThisExpression'),
    ...root.all('Super'),
    ...root.all('MetaProperty').filter(({ kind }) => kind === 'new.target'),
    ...root.identifiers('arguments'),
  ];
  return anyLeaves(root, uses, false) || awaits(root) || yields(root);
}
