import type {
  Argument,
  ClassDescription,
  DecoratorUse,
  MemberDescription,
  MemberKey,
} from '@cachedprop/core';
import {
  decoratorsOf,
  field,
  forEachChild,
  functionOf,
  isTransparent,
  list,
  literalKey,
  unwrap,
  type Node,
} from './ast.ts';
import { contextUsedBy } from './context.ts';
import type { Origins } from './origin.ts';
import { readBody, type Candidate } from './read-body.ts';
import type { Text } from './text.ts';

export class ClassReader {
  constructor(
    private readonly text: Text,
    private readonly origins: Origins,
    private readonly candidates: Map<Node, Candidate[]>,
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
      staticsReachClass: staticsReachClass(node),
      decorators: this.decorators(node),
      members: members.map((member) => this.member(member, identifier)),
      ownConstructor: constructor && {
        node: constructor,
        ...readBody(constructor, identifier),
        hasParameterProperties: list(constructor, 'params').some(
          ({ type }) => type === 'TsParameterProperty',
        ),
      },
    };
  }

  private member(node: Node, className: Node | undefined): MemberDescription<Node> {
    const method = field(node, 'function');
    const value = field(node, 'value');
    const parameters = list(functionOf(node), 'params');
    const isAccessor = node.type === 'AutoAccessor';
    const isSetter = field<string>(node, 'kind') === 'setter' && !!field(method, 'body');
    const calls = this.candidates.get(node)!.flatMap(({ node: statement, call, names }) => {
      const origin = this.origins.of(field(call, 'callee')!);
      return origin ? { node: statement, call, origin, names } : [];
    });
    const body = isSetter || calls.length ? readBody(node, className) : undefined;
    return {
      node,
      kind:
        node.type === 'Constructor'
          ? 'constructor'
          : method
            ? field<'getter'>(node, 'kind')!
            : isAccessor
              ? 'accessor'
              : 'field',
      key: readKey(node),
      static: !!field(node, 'isStatic'),
      abstract: !!field(node, 'isAbstract'),
      bodiless: method ? !field(method, 'body') : !!field(node, 'declare'),
      generator: !!field(method, 'generator'),
      parameters: parameters
        .map((parameter) => field(parameter, 'pat') ?? {})
        .filter((pattern) => field<string>(pattern, 'value') !== 'this')
        .map(({ type }) =>
          type === 'RestElement' ? 'rest' : type === 'AssignmentPattern' ? 'default' : 'plain',
        ),
      decorators: this.decorators(node),
      parameterDecorators: parameters.flatMap((parameter) => this.decorators(parameter)),
      value,
      valueUsesThis: () => !!value && contextUsedBy(value).size > 0,
      valueIsNameless: () => !!value && isNameless(unwrap(value)),
      body: isSetter
        ? {
            hasReturn: body!.exits.length > 0,
            hasUsing: body!.hasUsing,
            shadowsClass: body!.shadowsClass,
          }
        : undefined,
      calls: body?.shadowsClass ? [] : calls,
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
        args: call && readArguments(call),
      };
    });
  }
}

export function readArguments(call: Node): Argument<Node>[] {
  return list(call, 'arguments').map((argument) => {
    const node = field(argument, 'expression')!;
    const spread = !!field(argument, 'spread');
    return {
      node,
      spread,
      get contextual() {
        return contextUsedBy(argument).size > 0;
      },
      names: spread ? undefined : propertyNames(unwrap(node)),
    };
  });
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

function propertyNames(node: Node): string[] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const names = list(node, 'properties').map((property) => {
    const key = field(property, 'key') ?? property;
    return key.type === 'Computed' ? undefined : literalKey(key);
  });
  return names.every((name) => name !== undefined) && !names.includes('__proto__')
    ? names
    : undefined;
}

function staticsReachClass(node: Node): boolean {
  const names = [field<string>(field(node, 'identifier'), 'value'), 'this', 'eval'];
  let found = false;
  function visit(inner: Node): void {
    found ||=
      inner.type === 'Identifier'
        ? names.includes(field<string>(inner, 'value'))
        : inner.type === 'ThisExpression' || inner.type === 'Super';
    if (!found) forEachChild(inner, visit);
  }
  for (const member of list(node, 'body')) {
    const code =
      member.type === 'StaticBlock' ? member : field(member, 'isStatic') && field(member, 'value');
    if (code) visit(code);
  }
  return found;
}

function isNameless(node: Node): boolean {
  return (
    /^(ArrowFunction|Function|Class)Expression$/.test(node.type!) && !field(node, 'identifier')
  );
}
