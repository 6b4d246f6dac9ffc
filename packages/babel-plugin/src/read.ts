import type { NodePath, PluginAPI, types as t } from '@babel/core';
import { PACKAGE } from '@cachedprop/core';
import type {
  ClassDescription,
  ConstructorDescription,
  DecoratorUse,
  Exit,
  FileDescription,
  MemberDescription,
  MemberKey,
} from '@cachedprop/core';
import { contextUsedBy } from './context.ts';
import { isTransparent, literalKey, originOf } from './origin.ts';
import { walk } from './walk.ts';

type Scope = NodePath['scope'];
type Member = t.ClassMethod | t.ClassPrivateMethod | t.TSDeclareMethod | t.ClassProperty;

/** The places where an identifier names something and refers to nothing. */
const LABELS = new Set(['key', 'property', 'imported', 'local']);

export function readProgram(
  babel: PluginAPI,
  program: NodePath<t.Program>,
  source: string,
): Pick<FileDescription<NodePath>, 'esm' | 'classes' | 'imports'> {
  const classes: ClassDescription<NodePath>[] = [];
  // By name, since Babel's bindings leave out references in types.
  const counts = new Map<string, number>();
  walk(babel, program, (node, key, parent, path) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const isLabel =
        LABELS.has(key) && !(parent as t.ClassMethod).computed && parent.type !== 'ExportSpecifier';
      if (!isLabel) counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
    } else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      if ([node, ...node.body.body].some(isDecorated))
        classes.push(readClass(babel, path() as NodePath<t.Class>, source));
    }
  });

  const declarations = program
    .get('body')
    .filter(
      (path): path is NodePath<t.ImportDeclaration> =>
        path.isImportDeclaration() && path.node.importKind !== 'type',
    );
  const imports = declarations
    .filter(({ node }) => node.source.value === PACKAGE)
    .map((path) => ({
      node: path,
      references: path.node.specifiers.reduce(
        (sum, { local }) => sum + (counts.get(local.name) ?? 0),
        0,
      ),
    }));
  return { esm: declarations.length > 0, classes, imports };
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

function readClass(
  babel: PluginAPI,
  path: NodePath<t.Class>,
  source: string,
): ClassDescription<NodePath> {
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
    staticCode: node.body.body.flatMap((member) => {
      const code =
        member.type === 'StaticBlock' ? member : 'value' in member && member.static && member.value;
      return code ? source.slice(code.start!, code.end!) : [];
    }),
    decorators: readDecorators(babel, path, scope),
    members: members.map((member) => readMember(babel, member, scope)),
    ownConstructor:
      constructor && readConstructor(constructor as NodePath<t.ClassMethod>, node.id?.name),
  };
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
): MemberDescription<NodePath> {
  const { node } = path;
  const method = 'params' in node ? node : undefined;
  const parameters = method ? (path.get('params') as NodePath[]) : [];
  return {
    node: path,
    kind: method
      ? ({ get: 'getter', set: 'setter', method: 'method', constructor: 'constructor' } as const)[
          method.kind ?? 'method'
        ]
      : 'field',
    key: readKey(path),
    static: !!node.static,
    abstract: !!node.abstract,
    bodiless: node.type === 'TSDeclareMethod',
    generator: !!method?.generator,
    parameters: parameters
      .filter((parameter) => !parameter.isIdentifier({ name: 'this' }))
      .map(({ type }) =>
        type === 'RestElement' ? 'rest' : type === 'AssignmentPattern' ? 'default' : 'plain',
      ),
    decorators: readDecorators(babel, path, scope),
    parameterDecorators: parameters.flatMap((parameter) => [
      ...readDecorators(babel, parameter, scope),
      // Some versions put them on the name, not on the parameter with its default.
      ...(parameter.isAssignmentPattern()
        ? readDecorators(babel, parameter.get('left'), scope)
        : []),
    ]),
  };
}

function readDecorators(babel: PluginAPI, owner: NodePath, scope: Scope): DecoratorUse<NodePath>[] {
  if (!decoratorsOf(owner.node).length) return [];
  return (owner.get('decorators') as NodePath<t.Decorator>[]).map((path) => {
    let expression: NodePath = path.get('expression');
    while (isTransparent(expression.node)) expression = expression.get('expression') as NodePath;
    const call = expression.isCallExpression() ? expression : undefined;
    return {
      node: path,
      start: path.node.start ?? 0,
      origin: originOf(call?.node.callee ?? expression.node, scope),
      args: call?.get('arguments').map((argument) => ({
        node: argument,
        spread: argument.isSpreadElement(),
        contextual: contextUsedBy(babel, argument.node).size > 0,
      })),
    };
  });
}

function readConstructor(
  path: NodePath<t.ClassMethod>,
  className: string | undefined,
): ConstructorDescription<NodePath> {
  const exits: Exit<NodePath>[] = [];
  for (const statement of path.get('body').get('body')) {
    const found: NodePath<t.ReturnStatement>[] = [];
    if (statement.isReturnStatement()) found.push(statement);
    else if (!statement.isFunction()) {
      statement.traverse({
        Function: (inner) => inner.skip(),
        ReturnStatement: (inner) => void found.push(inner),
      });
    }
    const returns = found.map((node) => ({
      node,
      argument: node.node.argument ? (node.get('argument') as NodePath) : undefined,
    }));
    if (returns.length) exits.push({ node: statement, returns });
  }
  const hides = (name: string): boolean =>
    path.scope.hasOwnBinding(name) ||
    path.node.body.body.some(
      (node) => node.type === 'TSEnumDeclaration' && node.id.name === name,
    ) ||
    // Babel 7 has no binding for a parameter property.
    path
      .get('params')
      .some(
        (param) =>
          param.isTSParameterProperty() && name in param.get('parameter').getBindingIdentifiers(),
      );
  return { node: path, shadowsClass: className !== undefined && hides(className), exits };
}
