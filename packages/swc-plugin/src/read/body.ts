import type { CallOnThis, Exit } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import { ownerOf } from './context.ts';
import type { Origins } from './origin.ts';
import { outermost, type ClassNode } from './syntax.ts';

type Callable = Node<'Function' | 'Constructor'>;

export function returnsOf(owner: Callable): Node<'ReturnStatement'>[] {
  return owner.all('ReturnStatement').filter((node) => ownerOf(node, true) === owner);
}

export function exitsOf(owner: Callable): Exit<Node>[] {
  const all = returnsOf(owner);
  if (!all.length) return [];
  // Both are in the order of the file.
  let next = 0;
  return owner.body!.stmts.flatMap((node) => {
    const returns: Exit<Node>['returns'] = [];
    for (; all[next] && node.contains(all[next]!); next++)
      returns.push({ node: all[next]!, argument: all[next]!.argument });
    return returns.length ? [{ node, returns }] : [];
  });
}

export function hasUsing(owner: Callable): boolean {
  return owner.body!.stmts.some(({ type }) => type === 'UsingDeclaration');
}

/** Any scope but the class's is a nearer binding. */
export function shadowsClass(owner: Callable, { identifier }: ClassNode): boolean {
  if (!identifier) return false;
  const { value, ctxt } = identifier;
  return owner
    .identifiers(value)
    .some((use) => !!use.ctxt && use.ctxt !== ctxt && ownerOf(use, true) === owner);
}

/** A class's statements that are `callee(this, 'name', …)`, by the function that they stand in. */
export function callsOnThis(subject: ClassNode, origins: Origins): Map<Node, CallOnThis<Node>[]> {
  const calls = new Map<Node, CallOnThis<Node>[]>();
  for (const self of subject.all('ThisExpression')) {
    const argument = outermost(self).parent!;
    if (argument.type !== 'Argument') continue;
    const call = argument.parent!;
    const node = outermost(call).parent!;
    if (call.type !== 'CallExpression' || node.type !== 'ExpressionStatement') continue;
    const [first, ...rest] = call.arguments;
    if (first !== argument || call.arguments.some(({ spread }) => spread)) continue;
    const names = rest.flatMap(({ expression }) =>
      expression.type === 'StringLiteral' ? [expression.value] : [],
    );
    const origin = names.length === rest.length && origins.of(call.callee);
    if (!origin) continue;
    const owner = ownerOf(node, true)!;
    if (!calls.has(owner)) calls.set(owner, []);
    calls.get(owner)!.push({ node, call, origin, names });
  }
  return calls;
}
