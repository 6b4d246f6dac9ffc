import type { MemberKey } from '@cachedprop/core';
import type { Node, Value } from '../ast/node.ts';

export type ClassNode = Node<'ClassDeclaration' | 'ClassExpression'>;
export type Method = Node<'ClassMethod' | 'PrivateMethod'>;
export type Member = Extract<Value<'ClassMember'>, { key: unknown }>;

type Transparent = Node<
  | 'ParenthesisExpression'
  | 'TsAsExpression'
  | 'TsSatisfiesExpression'
  | 'TsNonNullExpression'
  | 'TsTypeAssertion'
  | 'TsConstAssertion'
  | 'TsInstantiation'
>;

/** Parentheses and type assertions change neither a value nor the name that a class infers. */
export function isTransparent(node: Node): node is Transparent {
  switch (node.type) {
    case 'ParenthesisExpression':
    case 'TsAsExpression':
    case 'TsSatisfiesExpression':
    case 'TsNonNullExpression':
    case 'TsTypeAssertion':
    case 'TsConstAssertion':
    case 'TsInstantiation':
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  while (isTransparent(node)) node = node.expression;
  return node;
}

/** The node with the parentheses and type assertions around it. */
export function outermost(node: Node): Node {
  while (isTransparent(node.parent!)) node = node.parent;
  return node;
}

export function isMethod(node: Node): node is Method {
  return node.type === 'ClassMethod' || node.type === 'PrivateMethod';
}

/** The name that a property key spells, unless it has to be computed. */
export function literalKey(key: Node): string | undefined {
  if (key.type === 'IdentifierName' || key.type === 'Identifier') return key.value;
  const literal = key.type === 'Computed' ? key.expression : key;
  if (literal.type === 'BigIntLiteral') return String(BigInt(literal.raw!.replace(/[_n]/g, '')));
  return literal.type === 'StringLiteral' || literal.type === 'NumericLiteral'
    ? String(literal.value)
    : undefined;
}

export function readKey(key: Member['key']): MemberKey<Node> {
  if (key.type === 'PrivateName') return { kind: 'private', name: key.value };
  const name = literalKey(key);
  return name === undefined
    ? { kind: 'computed', node: (key as Node<'Computed'>).expression }
    : { kind: 'public', name };
}

export function importsOf(program: Node<'Module' | 'Script'>): Node<'ImportDeclaration'>[] {
  return program.all('ImportDeclaration').filter(({ parent }) => parent === program);
}
