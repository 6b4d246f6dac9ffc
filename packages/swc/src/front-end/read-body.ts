import type { Exit } from '@cachedprop/core';
import { field, forEachChild, functionOf, hasOwnContext, list, unwrap, type Node } from './ast.ts';

/** A statement that is `callee(this, 'name', …)`, whatever the callee turns out to be. */
export interface Candidate {
  node: Node;
  call: Node;
  names: string[];
  /** It is the body of an `if`, a loop or a label, with no braces. */
  lone: boolean;
}

/** Where statements hold statements, without entering a function or a class. */
const NESTED = [
  'stmts',
  'body',
  'consequent',
  'alternate',
  'cases',
  'block',
  'handler',
  'finalizer',
];

export function findCalls(member: Node): Candidate[] {
  const found: Candidate[] = [];

  function visit(node: Node, lone: boolean): void {
    if (node.type === 'ExpressionStatement') {
      const call = unwrap(field(node, 'expression')!);
      if (call.type !== 'CallExpression') return;
      const [first, ...rest] = list(call, 'arguments').map((argument) =>
        field(argument, 'spread') ? {} : field(argument, 'expression')!,
      );
      if (!first || unwrap(first).type !== 'ThisExpression') return;
      if (rest.every(({ type }) => type === 'StringLiteral'))
        found.push({ node, call, lone, names: rest.map((name) => field<string>(name, 'value')!) });
    } else if (!node.type?.endsWith('Declaration')) {
      for (const key of NESTED) {
        const child = field<Node | Node[]>(node, key);
        if (Array.isArray(child)) for (const item of child) visit(item, false);
        else if (child) visit(child, true);
      }
    }
  }

  const body = field(field(member, 'function'), 'body');
  if (body) visit(body, false);
  return found;
}

/** How a constructor or method ends, and whether any name in it hides the class's. */
export function readBody(
  member: Node,
  className: Node | undefined,
): { shadowsClass: boolean; exits: Exit<Node>[]; hasUsing: boolean } {
  const name = field<string>(className, 'value');
  const scope = field<number>(className, 'ctxt');
  let shadowsClass = false;
  let returns: Exit<Node>['returns'] = [];

  function visit(node: Node): void {
    if (node.type === 'ReturnStatement') returns.push({ node, argument: field(node, 'argument') });
    // A property name has no scope, and any scope but the class's is a nearer binding.
    if (node.type === 'Identifier' && field<string>(node, 'value') === name) {
      shadowsClass ||= !!field(node, 'ctxt') && field<number>(node, 'ctxt') !== scope;
    }
    if (node.type === 'FunctionDeclaration') visit(field(node, 'identifier')!);
    else if (!hasOwnContext(node) && node.type !== 'ArrowFunctionExpression')
      forEachChild(node, visit);
  }

  list(functionOf(member), 'params').forEach(visit);
  const statements = list(field(functionOf(member), 'body'), 'stmts');
  const exits = statements.flatMap((node) => {
    returns = [];
    visit(node);
    return returns.length ? [{ node, returns }] : [];
  });
  const hasUsing = statements.some(({ type }) => type === 'UsingDeclaration');
  return { shadowsClass, exits, hasUsing };
}
