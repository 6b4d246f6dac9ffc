import type { NodePath, PluginAPI, types as t } from '@babel/core';
import { PACKAGE } from '@cachedprop/core';
import type {
  Argument,
  ClassDescription,
  DecoratorUse,
  FileDescription,
  ImportCall,
  MemberDescription,
  MemberKey,
} from '@cachedprop/core';
import { contextUsedBy } from './context.ts';
import { isTransparent, literalKey, originOf, unwrap, unwrapPath } from './origin.ts';
import { readCalls, readConstructor, readSetter } from './read-body.ts';
import { walk } from './walk.ts';

type Scope = NodePath['scope'];
type Member =
  | t.ClassMethod
  | t.ClassPrivateMethod
  | t.TSDeclareMethod
  | t.ClassProperty
  | t.ClassAccessorProperty;

/** The places where an identifier names something and refers to nothing. */
const LABELS = new Set(['key', 'property', 'imported', 'local']);

export function readProgram(
  babel: PluginAPI,
  program: NodePath<t.Program>,
): Pick<FileDescription<NodePath>, 'esm' | 'classes' | 'imports' | 'importCalls'> {
  const declarations = program
    .get('body')
    .filter(
      (path): path is NodePath<t.ImportDeclaration> =>
        path.isImportDeclaration() && path.node.importKind !== 'type',
    );
  const ours = declarations.filter(({ node }) => node.source.value === PACKAGE);
  const namesOf = ({ node }: NodePath<t.ImportDeclaration>): string[] =>
    node.specifiers.map(({ local }) => local.name);

  const classes: ClassDescription<NodePath>[] = [];
  const calls: NodePath<t.CallExpression>[] = [];
  // By name, since Babel's bindings leave out references in types.
  const counts = new Map(ours.flatMap(namesOf).map((name) => [name, 0]));
  walk(babel, program, (node, key, parent, path) => {
    const { type } = node;
    if (type === 'Identifier' || type === 'JSXIdentifier') {
      const count = counts.get(node.name);
      if (count === undefined) return;
      const isLabel =
        LABELS.has(key) && !(parent as t.ClassMethod).computed && parent.type !== 'ExportSpecifier';
      if (!isLabel) counts.set(node.name, count + 1);
    } else if (type === 'CallExpression') {
      if (counts.has(firstName(node.callee))) calls.push(path() as NodePath<t.CallExpression>);
    } else if (type === 'ClassDeclaration' || type === 'ClassExpression') {
      if ([node, ...node.body.body].some(isDecorated))
        classes.push(readClass(babel, path() as NodePath<t.Class>));
    }
  });

  const imports = ours.map((node) => ({
    node,
    references: namesOf(node).reduce((sum, name) => sum + counts.get(name)!, 0),
  }));
  const importCalls = (): ImportCall<NodePath>[] =>
    calls.flatMap((node) => {
      const origin = originOf(node.node.callee, node.scope);
      return origin ? { node, origin, args: readArguments(babel, node) } : [];
    });
  return { esm: declarations.length > 0, classes, imports, importCalls };
}

/** The name that a callee starts with, if any: `cp` in `cp.memoize`. */
function firstName(callee: t.Node): string {
  const node = unwrap(callee);
  if (node.type === 'MemberExpression') return firstName(node.object);
  return node.type === 'Identifier' ? node.name : '';
}

function decoratorsOf(node: t.Node): t.Decorator[] {
  return (node as t.ClassMethod).decorators ?? [];
}

function isDecorated(node: t.Node): boolean {
  return (
    decoratorsOf(node).length > 0 ||
    ('params' in node && (node.params as t.Node[]).some(isDecorated))
  );
}

function readClass(babel: PluginAPI, path: NodePath<t.Class>): ClassDescription<NodePath> {
  const { node } = path;
  // Not the member's own scope: a method's parameters do not hide the name of its decorator.
  const scope = path.parentPath.scope;
  const members = path
    .get('body')
    .get('body')
    .filter((member) => 'key' in member.node) as NodePath<Member>[];
  const statement = path.isClassDeclaration();
  const uses = statement ? undefined : contextUsedBy(babel, node);
  const constructor = members.find((member) => member.isClassMethod({ kind: 'constructor' }));
  return {
    node: path,
    name: node.id?.name,
    inferredName: inferName(path),
    statement,
    inLoop: !!path.findParent((parent) => parent.isLoop()),
    derived: !!node.superClass,
    awaits: !!uses?.has('await'),
    yields: !!uses?.has('yield'),
    staticsReachClass: staticsReachClass(babel, node),
    decorators: readDecorators(babel, path, scope),
    members: members.map((member) => readMember(babel, member, scope, node.id?.name)),
    ownConstructor:
      constructor && readConstructor(constructor as NodePath<t.ClassMethod>, node.id?.name),
  };
}

function staticsReachClass({ types }: PluginAPI, { id, body }: t.Class): boolean {
  const names = [id?.name, 'this', 'eval'];
  let found = false;
  for (const member of body.body) {
    const code =
      member.type === 'StaticBlock' ? member : 'value' in member && member.static && member.value;
    if (!code) continue;
    types.traverseFast(code, (node) => {
      found ||=
        node.type === 'Identifier' || node.type === 'JSXIdentifier'
          ? names.includes(node.name)
          : node.type === 'ThisExpression' || node.type === 'Super';
    });
  }
  return found;
}

function readKey(path: NodePath<Member | t.ObjectProperty>): MemberKey<NodePath> {
  const { key, computed } = path.node;
  if (key.type === 'PrivateName') return { kind: 'private', name: key.id.name };
  const name = literalKey(key, computed);
  return name === undefined
    ? { kind: 'computed', node: path.get('key') as NodePath }
    : { kind: 'public', name };
}

function inferName(path: NodePath): ClassDescription<NodePath>['inferredName'] {
  const parent = path.parentPath!;
  const { node } = parent;
  if (isTransparent(node)) return inferName(parent);
  if (node.type === 'ExportDefaultDeclaration') return 'default';
  if (path.key === 'value' && 'key' in node) {
    const key = readKey(parent as NodePath<Member>);
    return key.kind === 'computed'
      ? { key: key.node }
      : (key.kind === 'private' ? '#' : '') + key.name;
  }
  const target =
    node.type === 'VariableDeclarator'
      ? node.id
      : node.type === 'AssignmentPattern' ||
          (node.type === 'AssignmentExpression' && /^(|&&|\|\||\?\?)=$/.test(node.operator))
        ? node.left
        : undefined;
  return target?.type === 'Identifier' ? target.name : '';
}

function readMember(
  babel: PluginAPI,
  path: NodePath<Member>,
  scope: Scope,
  className: string | undefined,
): MemberDescription<NodePath> {
  const { node } = path;
  const method = 'params' in node ? node : undefined;
  const { value } = node as t.ClassProperty;
  const parameters: t.Node[] = method?.params ?? [];
  const hasDecorated = parameters.some(
    (parameter) =>
      isDecorated(parameter) ||
      (parameter.type === 'AssignmentPattern' && isDecorated(parameter.left)),
  );
  const isAccessor = node.type === 'ClassAccessorProperty';
  const withBody =
    'body' in node && node.body && node.kind !== 'constructor'
      ? (path as NodePath<t.ClassMethod>)
      : undefined;
  return {
    node: path,
    kind: method
      ? ({ get: 'getter', set: 'setter', method: 'method', constructor: 'constructor' } as const)[
          method.kind ?? 'method'
        ]
      : isAccessor
        ? 'accessor'
        : 'field',
    key: readKey(path),
    static: !!node.static,
    abstract: !!node.abstract,
    bodiless: node.type === 'TSDeclareMethod' || !!(node as t.ClassProperty).declare,
    generator: !!method?.generator,
    parameters: parameters
      .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .map(({ type }) =>
        type === 'RestElement' ? 'rest' : type === 'AssignmentPattern' ? 'default' : 'plain',
      ),
    decorators: readDecorators(babel, path, scope),
    parameterDecorators: (hasDecorated ? (path.get('params') as NodePath[]) : []).flatMap(
      (parameter) => [
        ...readDecorators(babel, parameter, scope),
        // Some versions put them on the name, not on the parameter with its default.
        ...(parameter.isAssignmentPattern()
          ? readDecorators(babel, parameter.get('left'), scope)
          : []),
      ],
    ),
    value: value ? (path.get('value') as NodePath) : undefined,
    valueUsesThis: () => !!value && contextUsedBy(babel, value).size > 0,
    valueIsNameless: () => !!value && isNameless(value),
    body: withBody?.node.kind === 'set' ? readSetter(withBody, className) : undefined,
    calls: withBody ? readCalls(withBody, className) : [],
  };
}

function isNameless(value: t.Node): boolean {
  const node = unwrap(value);
  return /^(ArrowFunction|Function|Class)Expression$/.test(node.type) && !(node as t.Class).id;
}

function readDecorators(babel: PluginAPI, owner: NodePath, scope: Scope): DecoratorUse<NodePath>[] {
  if (!decoratorsOf(owner.node).length) return [];
  return (owner.get('decorators') as NodePath<t.Decorator>[]).map((path) => {
    const expression = unwrapPath(path.get('expression'));
    const call = expression.isCallExpression() ? expression : undefined;
    return {
      node: path,
      start: path.node.start ?? 0,
      origin: originOf(call?.node.callee ?? expression.node, scope),
      args: call && readArguments(babel, call),
    };
  });
}

function readArguments(babel: PluginAPI, call: NodePath<t.CallExpression>): Argument<NodePath>[] {
  return call.get('arguments').map((argument) => ({
    node: argument,
    spread: argument.isSpreadElement(),
    get contextual() {
      return contextUsedBy(babel, argument.node).size > 0;
    },
    names: propertyNames(unwrap(argument.node)),
  }));
}

function propertyNames(node: t.Node): string[] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const names = node.properties.map((property) =>
    property.type === 'SpreadElement' || property.computed
      ? undefined
      : literalKey(property.key, false),
  );
  return names.every((name) => name !== undefined) && !names.includes('__proto__')
    ? names
    : undefined;
}
