import { field, type Node } from '../../front-end/ast.ts';

/** For each kind of expression that runs nothing by itself, the parts that are evaluated with it. */
const EVALUATED: Record<string, string[]> = {
  FunctionExpression: [],
  ArrowFunctionExpression: [],
  ParenthesisExpression: ['expression'],
  UnaryExpression: ['argument'],
  BinaryExpression: ['left', 'right'],
  TemplateLiteral: ['expressions'],
  ArrayExpression: ['elements'],
  ObjectExpression: ['properties'],
  KeyValueProperty: ['value'],
  MethodProperty: [],
  ClassExpression: ['superClass', 'body'],
  Constructor: [],
  ClassMethod: [],
  PrivateMethod: [],
  ClassProperty: ['value'],
  PrivateProperty: ['value'],
};

/** Whether an expression has no effects, and reads only variables that are ready. */
export function isPure(node: Node | null, isReady: (identifier: Node) => boolean): boolean {
  if (!node) return true;
  if (node.type === 'Identifier') return isReady(node);
  // An array's element is wrapped.
  if (!node.type) return !field(node, 'spread') && isPure(field(node, 'expression')!, isReady);
  const parts = EVALUATED[node.type];
  if (!parts) return node.type.endsWith('Literal');
  const key = field(node, 'key');
  return [
    ...(key?.type === 'Computed' ? [field(key, 'expression')!] : []),
    ...parts.flatMap((part) => field<Node | Node[]>(node, part) ?? []),
  ].every((part) => isPure(part, isReady));
}
