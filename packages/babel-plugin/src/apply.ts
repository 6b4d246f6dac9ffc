import type { NodePath, PluginAPI, types as t } from '@babel/core';
import type { Edit, Plan } from '@cachedprop/core';
import { Builder, NOWHERE, fitKey } from './builder.ts';
import { unwrapPath } from './origin.ts';
import { registerStatements } from './scopes.ts';

type Split = Extract<Edit<NodePath>, { kind: 'splitMember' }>;
type Redirect = Extract<Edit<NodePath>, { kind: 'redirectCall' }>;

/**
 * Changes the nodes directly and updates the scopes once. Path methods would do that for each
 * edit, and would queue the new nodes for other plugins before ours are all in place.
 */
export function applyPlan(
  babel: PluginAPI,
  program: NodePath<t.Program>,
  { marker, edits }: Plan<NodePath>,
  updateScopes: boolean,
): void {
  const replaced = new Map<NodePath, t.Node>();
  const nodeAt = (path: NodePath): t.Node => replaced.get(path) ?? path.node;
  const added = new Set<t.Node>();
  /** The user's nodes that may have ours in them. */
  const changed = new Set<t.Node>();
  /** Scopes other than the program's that have gained a binding. */
  const outdated = new Set<NodePath['scope']>();
  const build = new Builder(babel, marker, nodeAt);

  function replace(path: NodePath, ...nodes: t.Node[]): void {
    const { container, key } = path;
    if (Array.isArray(container)) container.splice(container.indexOf(nodeAt(path)), 1, ...nodes);
    else (container as unknown as Record<string, unknown>)[key as string] = nodes[0];
    if (nodes[0]) replaced.set(path, nodes[0]);
  }

  function removeDecorator(path: NodePath): void {
    const { leadingComments, trailingComments } = path.node;
    babel.types.addComments(path.parent, 'leading', [
      ...(leadingComments ?? []),
      ...(trailingComments ?? []),
    ]);
    const owner = path.parent as t.Class;
    replace(path);
    if (!owner.decorators!.length) owner.decorators = null;
  }

  function split({ node: path, parameters, body, key }: Split): void {
    const member = path.node as t.ClassMethod;
    const { params, async, returnType, typeParameters, trailingComments, loc } = member;
    const isGetter = member.kind === 'get';
    const front: t.ClassMethod = {
      ...member,
      params: build.list(parameters),
      body: { ...babel.types.blockStatement(build.list(body)), loc: NOWHERE },
      // The user's own body is the function that coverage counts.
      loc: null,
      async: false,
      trailingComments: null,
      typeParameters: null,
      returnType: isGetter ? returnType : null,
    };
    const method: t.ClassMethod = {
      type: 'ClassMethod',
      kind: 'method',
      key: build.one<t.Identifier>(key),
      computed: false,
      generator: false,
      static: member.static,
      body: member.body,
      params,
      async,
      returnType: isGetter ? null : returnType,
      typeParameters,
      trailingComments,
      loc,
    };
    fitKey(method, key);
    if (!method.computed) method.key.loc = member.key.loc;
    changed.add(front);
    replace(path, front, method);
  }

  function redirect({ node: path, callee, added }: Redirect): void {
    const own = unwrapPath(path.get('callee') as NodePath);
    const name = build.one<t.Identifier>(callee);
    name.loc = anchorOf('property' in own.node ? own.node.property : own.node);
    for (let around = own.parentPath!; around !== path; around = around.parentPath!)
      changed.add(around.node);
    replace(own, ...moveComments(own.node, [name]));
    (path.node as t.CallExpression).arguments.push(...build.list<t.Expression>(added));
  }

  function replaceStatement(path: NodePath, statements: t.Statement[]): void {
    const isOneBlock = statements.length === 1 && statements[0]!.type === 'BlockStatement';
    if (!path.inList && !isOneBlock) statements = [babel.types.blockStatement(statements)];
    replace(path, ...moveComments(nodeAt(path), statements));
  }

  function declareBefore(path: NodePath, statements: t.Statement[]): void {
    const statement = path.parentPath!.isExportDeclaration() ? path.parentPath : path;
    const siblings = statement.container as t.Node[];
    const index = siblings.indexOf(statement.node);
    // A comment between two statements is on both, and would be printed after the first.
    const before = siblings[index - 1];
    if (before)
      before.trailingComments = before.trailingComments?.filter(
        (comment) => !statement.node.leadingComments?.includes(comment),
      );
    siblings.splice(index, 0, ...statements);
    if (statement.parent === program.node) added.add(statements[0]!);
    else outdated.add(statement.parentPath!.scope);
  }

  function addPrelude(statements: t.Statement[]): void {
    const { body } = program.node;
    const index = Math.max(
      body.findIndex(({ type }) => type === 'ImportDeclaration'),
      0,
    );
    // Pragmas such as `@jsx` count only at the top of the file.
    statements[0]!.leadingComments = body[index]!.leadingComments;
    body[index]!.leadingComments = null;
    body.splice(index, 0, ...statements);
    for (const statement of statements) added.add(statement);
  }

  for (const edit of edits) {
    let around = 'node' in edit ? edit.node : null;
    for (; around && !changed.has(around.node); around = around.parentPath)
      changed.add(around.node);
    build.anchor = anchorOf('node' in edit ? edit.node.node : program.node.body[0]!);
    switch (edit.kind) {
      case 'replaceExpression':
        replace(edit.node, build.one(edit.code));
        break;
      case 'replaceStatement':
        replaceStatement(edit.node, build.list(edit.code));
        break;
      case 'replaceDecorator':
      case 'replaceMember':
        replace(edit.node, ...moveComments(edit.node.node, build.list(edit.code)));
        break;
      case 'addAfter': {
        const siblings = edit.node.container as t.Node[];
        siblings.splice(siblings.indexOf(edit.node.node) + 1, 0, ...build.list(edit.code));
        break;
      }
      case 'removeDecorator':
        removeDecorator(edit.node);
        break;
      case 'addDecorator':
        ((edit.node.node as t.Class).decorators ??= []).push(build.one<t.Decorator>(edit.code));
        break;
      case 'splitMember':
        split(edit);
        break;
      case 'redirectCall':
        redirect(edit);
        break;
      case 'nameClass':
        (edit.node.node as t.Class).id = babel.types.identifier(edit.name);
        outdated.add(edit.node.scope);
        break;
      case 'addMembers': {
        const { body } = edit.node.node as t.Class;
        changed.add(body);
        // In place, since the members' paths hold this list.
        const own = body.body.splice(0);
        for (const members of [
          build.list<t.ClassMethod>(edit.first),
          own,
          build.list<t.ClassMethod>(edit.last),
        ])
          for (const member of members) body.body.push(member);
        break;
      }
      case 'startBody':
        changed.add((edit.node.node as t.ClassMethod).body);
        (edit.node.node as t.ClassMethod).body.body.unshift(...build.list<t.Statement>(edit.code));
        outdated.add(edit.node.scope);
        break;
      case 'endBody':
        changed.add((edit.node.node as t.ClassMethod).body);
        (edit.node.node as t.ClassMethod).body.body.push(...build.list<t.Statement>(edit.code));
        break;
      case 'declareBefore':
        declareBefore(edit.node, build.list<t.Statement>(edit.code));
        break;
      case 'addPrelude':
        addPrelude(build.list<t.Statement>(edit.code));
        break;
      case 'removeImport':
        for (const name in edit.node.getBindingIdentifiers()) program.scope.removeOwnBinding(name);
        replace(edit.node);
        break;
    }
  }
  if (!updateScopes) return;
  registerStatements(babel, program, added, changed);
  for (const scope of outdated) scope.crawl();
}

function anchorOf(node: t.Node): t.SourceLocation | undefined {
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  const { loc } = isClass
    ? node.id?.loc?.start.line
      ? node.id
      : node.body
    : 'key' in node
      ? node.key
      : node;
  return loc
    ? ({ start: loc.start, end: loc.start, filename: loc.filename } as t.SourceLocation)
    : undefined;
}

function moveComments(from: t.Node, to: t.Node[]): t.Node[] {
  const { leadingComments, trailingComments } = from;
  from.leadingComments = from.trailingComments = null;
  // Ours stay next to the node, where istanbul looks for them.
  if (leadingComments)
    to[0]!.leadingComments = [...leadingComments, ...(to[0]!.leadingComments ?? [])];
  to.at(-1)!.trailingComments = trailingComments;
  return to;
}
