import type {
  ClassDescription,
  ConstructorDescription,
  DecoratorUse,
  Exit,
  MemberDescription,
  MemberKey,
} from '@cachedprop/core';
import {
  decoratorsOf,
  field,
  forEachChild,
  functionOf,
  hasOwnContext,
  isTransparent,
  list,
  literalKey,
  unwrap,
  type Node,
} from './ast.ts';
import { contextUsedBy } from './context.ts';
import type { Origins } from './origin.ts';
import type { Text } from './text.ts';

export class ClassReader {
  constructor(
    private readonly text: Text,
    private readonly origins: Origins,
  ) {}

  read(node: Node, ancestors: Node[]): ClassDescription<Node> {
    const identifier = field(node, 'identifier');
    const members = list(node, 'body').filter((member) => field(member, 'key'));
    const statement =
      node.type === 'ClassDeclaration' || ancestors.at(-1)!.type === 'ExportDefaultDeclaration';
    const uses = statement ? undefined : contextUsedBy(node);
    const constructor = members.find(
      (member) => member.type === 'Constructor' && field(member, 'body'),
    );
    return {
      node,
      name: field<string>(identifier, 'value'),
      inferredName: inferName(node, ancestors),
      statement,
      inLoop: ancestors.some(({ type = '' }) => /^(For(In|Of)?|(Do)?While)Statement$/.test(type)),
      derived: !!field(node, 'superClass'),
      awaits: !!uses?.has('await'),
      yields: !!uses?.has('yield'),
      staticCode: list(node, 'body').flatMap((member) => {
        const code =
          member.type === 'StaticBlock'
            ? member
            : field(member, 'isStatic') && field(member, 'value');
        return code ? this.text.source.slice(this.text.start(code), this.text.end(code)) : [];
      }),
      decorators: this.decorators(node),
      members: members.map((member) => this.member(member)),
      ownConstructor: constructor && readConstructor(constructor, identifier),
    };
  }

  private member(node: Node): MemberDescription<Node> {
    const method = field(node, 'function');
    const parameters = list(functionOf(node), 'params');
    return {
      node,
      kind:
        node.type === 'Constructor'
          ? 'constructor'
          : method
            ? field<'getter'>(node, 'kind')!
            : 'field',
      key: readKey(node),
      static: !!field(node, 'isStatic'),
      abstract: !!field(node, 'isAbstract'),
      bodiless: !field(method, 'body'),
      generator: !!field(method, 'generator'),
      parameters: parameters
        .map((parameter) => field(parameter, 'pat') ?? {})
        .filter((pattern) => field<string>(pattern, 'value') !== 'this')
        .map(({ type }) =>
          type === 'RestElement' ? 'rest' : type === 'AssignmentPattern' ? 'default' : 'plain',
        ),
      decorators: this.decorators(node),
      parameterDecorators: parameters.flatMap((parameter) => this.decorators(parameter)),
    };
  }

  private decorators(owner: Node): DecoratorUse<Node>[] {
    return decoratorsOf(owner).map((node) => {
      const expression = unwrap(field(node, 'expression')!);
      const call = expression.type === 'CallExpression' ? expression : undefined;
      return {
        node,
        start: this.text.start(node),
        origin: this.origins.of(field(call, 'callee') ?? expression),
        args:
          call &&
          list(call, 'arguments').map((argument) => ({
            node: field(argument, 'expression')!,
            spread: !!field(argument, 'spread'),
            contextual: contextUsedBy(argument).size > 0,
          })),
      };
    });
  }
}

function readKey(member: Node): MemberKey<Node> {
  const key = field(member, 'key')!;
  if (key.type === 'PrivateName') return { kind: 'private', name: field<string>(key, 'value')! };
  const name = literalKey(key);
  return name === undefined
    ? { kind: 'computed', node: field(key, 'expression')! }
    : { kind: 'public', name };
}

function inferName(node: Node, ancestors: Node[]): ClassDescription<Node>['inferredName'] {
  const parent = ancestors.at(-1)!;
  const { type = '' } = parent;
  if (isTransparent(parent)) return inferName(parent, ancestors.slice(0, -1));
  if (type.startsWith('ExportDefault')) return 'default';
  if (field(parent, 'value') === node) {
    const key = readKey(parent);
    return key.kind === 'computed'
      ? { key: key.node }
      : (key.kind === 'private' ? '#' : '') + key.name;
  }
  const assigns =
    type === 'AssignmentPattern' ||
    (type === 'AssignmentExpression' &&
      /^(|&&|\|\||\?\?)=$/.test(field<string>(parent, 'operator')!));
  const target =
    type === 'VariableDeclarator'
      ? field(parent, 'id')
      : assigns
        ? field(parent, 'left')
        : undefined;
  return target?.type === 'Identifier' ? field<string>(target, 'value')! : '';
}

function readConstructor(
  constructor: Node,
  className: Node | undefined,
): ConstructorDescription<Node> {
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

  list(constructor, 'params').forEach(visit);
  const exits = list(field(constructor, 'body'), 'stmts').flatMap((node) => {
    returns = [];
    visit(node);
    return returns.length ? [{ node, returns }] : [];
  });
  return { node: constructor, shadowsClass, exits };
}
