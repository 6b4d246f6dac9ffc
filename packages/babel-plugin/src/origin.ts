import type { NodePath, types as t } from '@babel/core';
import type { Origin } from '@cachedprop/core';

type Scope = NodePath['scope'];
type Found = Origin<NodePath> | undefined;

/** Parentheses and type assertions change neither a value nor the name that a class infers. */
export function isTransparent(node: t.Node): node is t.ParenthesizedExpression {
  return /^(Parenthesized|TypeCast|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(
    node.type,
  );
}

export function unwrap(node: t.Node): t.Node {
  return isTransparent(node) ? unwrap(node.expression) : node;
}

export function unwrapPath(path: NodePath): NodePath {
  return isTransparent(path.node) ? unwrapPath(path.get('expression') as NodePath) : path;
}

export function literalKey(key: t.Node, computed: boolean | null | undefined): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'BigIntLiteral' ? String(BigInt(key.value)) : undefined;
}

function extend(origin: Found, name: string | undefined): Found {
  return origin && name !== undefined ? { ...origin, path: [...origin.path, name] } : undefined;
}

/** The module and export that an expression refers to, by its bindings. */
export function originOf(node: t.Node, scope: Scope, seen: t.Node[] = []): Found {
  if (isTransparent(node)) return originOf(node.expression, scope, seen);
  if (node.type === 'MemberExpression') {
    return extend(originOf(node.object, scope, seen), literalKey(node.property, node.computed));
  }
  if (node.type === 'CallExpression') {
    const [source] = node.arguments;
    const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
    return isRequire && source?.type === 'StringLiteral'
      ? { source: source.value, path: [], declaration: undefined }
      : undefined;
  }
  return node.type === 'Identifier' ? originOfName(node.name, scope, seen) : undefined;
}

function originOfName(name: string, scope: Scope, seen: t.Node[]): Found {
  const binding = scope.getBinding(name);
  for (let inner = scope; inner.parent && inner !== binding?.scope; inner = inner.parent)
    if (hasParameterProperty(inner.path, name)) return undefined;
  // Babel 7 has no binding for `import x = require()`.
  const node = binding?.path.node ?? importEquals(name, scope);
  if (node?.type === 'TSImportEqualsDeclaration') {
    const { moduleReference: reference } = node;
    if (reference.type !== 'TSExternalModuleReference') return undefined;
    return { source: reference.expression.value, path: [], declaration: undefined };
  }
  if (!binding || !node || seen.includes(node)) return undefined;

  if (node.type === 'ImportSpecifier' || node.type === 'ImportNamespaceSpecifier') {
    const declaration = binding.path.parentPath as NodePath<t.ImportDeclaration>;
    const path = node.type === 'ImportSpecifier' ? [literalKey(node.imported, false)!] : [];
    return { source: declaration.node.source.value, path, declaration };
  }
  if (node.type !== 'VariableDeclarator' || !node.init || binding.constantViolations.length)
    return undefined;
  const initial = originOf(node.init, binding.path.scope, [...seen, node]);
  const origin = initial && { ...initial, declaration: undefined };
  if (node.id.type !== 'ObjectPattern') return node.id.type === 'Identifier' ? origin : undefined;
  const property = node.id.properties.find(
    (item): item is t.ObjectProperty =>
      item.type === 'ObjectProperty' &&
      item.value.type === 'Identifier' &&
      item.value.name === name,
  );
  return property && extend(origin, literalKey(property.key, property.computed));
}

/** Babel 7 has no binding for one. */
export function hasParameterProperty(owner: NodePath, name: string): boolean {
  return (
    owner.isClassMethod({ kind: 'constructor' }) &&
    owner
      .get('params')
      .some(
        (param) =>
          param.isTSParameterProperty() && name in param.get('parameter').getBindingIdentifiers(),
      )
  );
}

function importEquals(name: string, scope: Scope): t.Node | undefined {
  return (scope.getProgramParent().block as t.Program).body.find(
    (statement) => statement.type === 'TSImportEqualsDeclaration' && statement.id.name === name,
  );
}
