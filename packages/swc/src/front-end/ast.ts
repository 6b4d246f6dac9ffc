import type { Span } from '@swc/core';

/** Any node, as far as walking goes. `@swc/types` lags behind the parser, so fields are read by name. */
export interface Node {
  type?: string;
  span?: Span;
}

export function field<T = Node>(node: Node | null | undefined, name: string): T | undefined {
  return (node as Record<string, T | undefined> | null | undefined)?.[name] ?? undefined;
}

export function list(node: Node | null | undefined, name: string): Node[] {
  return field<Node[]>(node, name) ?? [];
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const name in node) {
    const value = (node as Record<string, unknown>)[name];
    if (typeof value !== 'object' || value === null || name === 'span') continue;
    if (!Array.isArray(value)) visit(value);
    else for (const item of value) if (typeof item === 'object' && item !== null) visit(item);
  }
}

export function isClass({ type }: Node): boolean {
  return type === 'ClassDeclaration' || type === 'ClassExpression';
}

/** A function or class member: it has its own `this` and its own `return`. */
export function hasOwnContext({ type = '' }: Node): boolean {
  return /^(Function(Declaration|Expression)|(Class|Private)(Method|Property)|(Method|Getter|Setter)Property|AutoAccessor|Constructor|StaticBlock)$/.test(
    type,
  );
}

/** Parentheses and type assertions change neither a value nor the name that a class infers. */
export function isTransparent({ type = '' }: Node): boolean {
  return /^(ParenthesisExpression|Ts(As|Satisfies|NonNull)Expression|Ts(Type|Const)Assertion|TsInstantiation)$/.test(
    type,
  );
}

export function unwrap(node: Node): Node {
  while (isTransparent(node)) node = field(node, 'expression')!;
  return node;
}

/** A method's decorators, parameters and body are one level down. */
export function functionOf(member: Node): Node {
  return field(member, 'function') ?? member;
}

export function decoratorsOf(node: Node): Node[] {
  return list(functionOf(node), 'decorators');
}

/** The name that a property key spells, unless it has to be computed. */
export function literalKey(key: Node): string | undefined {
  const literal = key.type === 'Computed' ? field(key, 'expression')! : key;
  if (literal.type === 'BigIntLiteral')
    return String(BigInt(field<string>(literal, 'raw')!.replace(/[_n]/g, '')));
  const isLiteral =
    literal.type === 'StringLiteral' ||
    literal.type === 'NumericLiteral' ||
    key.type === 'Identifier';
  return isLiteral ? String(field(literal, 'value')) : undefined;
}

/** SWC's resolver numbers each scope, so a name and that number identify a binding. */
export function bindingOf(identifier: Node): string {
  return `${field<string>(identifier, 'value')}#${field<number>(identifier, 'ctxt')}`;
}
