import type { NodePath, types as t } from '@babel/core';
import type { CallOnThis, ConstructorDescription, Exit, SetterBody } from '@cachedprop/core';
import { hasParameterProperty, originOf, unwrap, unwrapPath } from './origin.ts';

type Method = NodePath<t.ClassMethod>;
type Visit = (node: t.Node, path: () => NodePath) => void;

/** Where statements hold statements, without entering a function or a class. */
const NESTED: Record<string, string[]> = {
  BlockStatement: ['body'],
  IfStatement: ['consequent', 'alternate'],
  SwitchStatement: ['cases'],
  SwitchCase: ['consequent'],
  TryStatement: ['block', 'handler', 'finalizer'],
  CatchClause: ['body'],
  LabeledStatement: ['body'],
  ForStatement: ['body'],
  ForInStatement: ['body'],
  ForOfStatement: ['body'],
  WhileStatement: ['body'],
  DoWhileStatement: ['body'],
};

/** Visits a statement and those in it. Paths are costly, so they are made on request. */
function forEachStatement(node: t.Node, path: () => NodePath, visit: Visit): void {
  visit(node, path);
  for (const key of NESTED[node.type] ?? []) {
    const child = (node as unknown as Record<string, t.Node | t.Node[] | null>)[key];
    let found: NodePath | NodePath[] | undefined;
    const get = (): NodePath | NodePath[] => (found ??= path().get(key) as NodePath | NodePath[]);
    if (Array.isArray(child))
      child.forEach((item, at) => forEachStatement(item, () => (get() as NodePath[])[at]!, visit));
    else if (child) forEachStatement(child, get as () => NodePath, visit);
  }
}

function someStatement(method: Method, test: (node: t.Node) => boolean): boolean {
  let found = false;
  forEachStatement(
    method.node.body,
    () => method.get('body'),
    (node) => (found ||= test(node)),
  );
  return found;
}

function shadows(method: Method, name: string | undefined): boolean {
  return (
    name !== undefined &&
    (method.scope.hasOwnBinding(name) ||
      // Babel 7 has no binding for an enum.
      someStatement(method, (node) => node.type === 'TSEnumDeclaration' && node.id.name === name) ||
      hasParameterProperty(method, name))
  );
}

function hasUsing({ node }: Method): boolean {
  return node.body.body.some(
    (statement) => statement.type === 'VariableDeclaration' && statement.kind === 'using',
  );
}

export function readConstructor(
  method: Method,
  className: string | undefined,
): ConstructorDescription<NodePath> {
  const exits: Exit<NodePath>[] = [];
  for (const statement of method.get('body').get('body')) {
    const returns: Exit<NodePath>['returns'] = [];
    forEachStatement(
      statement.node,
      () => statement,
      (node, path) => {
        if (node.type !== 'ReturnStatement') return;
        const argument = node.argument ? (path().get('argument') as NodePath) : undefined;
        returns.push({ node: path(), argument });
      },
    );
    if (returns.length) exits.push({ node: statement, returns });
  }
  const hasParameterProperties = method.node.params.some(
    ({ type }) => type === 'TSParameterProperty',
  );
  return {
    node: method,
    shadowsClass: shadows(method, className),
    exits,
    hasUsing: hasUsing(method),
    hasParameterProperties,
  };
}

export function readSetter(method: Method, className: string | undefined): SetterBody {
  return {
    hasReturn: someStatement(method, ({ type }) => type === 'ReturnStatement'),
    hasUsing: hasUsing(method),
    shadowsClass: shadows(method, className),
  };
}

export function readCalls(method: Method, className: string | undefined): CallOnThis<NodePath>[] {
  const calls: CallOnThis<NodePath>[] = [];
  forEachStatement(
    method.node.body,
    () => method.get('body'),
    (statement, path) => {
      if (statement.type !== 'ExpressionStatement') return;
      const expression = unwrap(statement.expression);
      if (expression.type !== 'CallExpression') return;
      const [first, ...rest] = expression.arguments;
      if (!first || unwrap(first).type !== 'ThisExpression') return;
      if (!rest.every((argument) => argument.type === 'StringLiteral')) return;
      const node = path();
      const origin = originOf(expression.callee, node.scope);
      if (!origin) return;
      if (className && node.scope.getBinding(className) !== method.scope.getBinding(className))
        return;
      const call = unwrapPath(node.get('expression') as NodePath);
      calls.push({ node, call, origin, names: rest.map(({ value }) => value) });
    },
  );
  return calls.length && shadows(method, className) ? [] : calls;
}
