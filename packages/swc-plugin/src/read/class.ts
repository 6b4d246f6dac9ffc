import type { Argument, ClassDescription, DecoratorUse } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import { callsOnThis, exitsOf, hasUsing, shadowsClass } from './body.ts';
import { awaits, isContextual, yields } from './context.ts';
import { MemberReading, type Findings } from './member.ts';
import type { Origins } from './origin.ts';
import { literalKey, outermost, readKey, unwrap, type ClassNode, type Member } from './syntax.ts';

/** A decorator, and the class or member that it is on, or on a parameter of. */
export interface Decoration {
  node: Node<'Decorator'>;
  target: Node;
  onParameter: boolean;
}

export function readClass(
  node: ClassNode,
  decorations: Decoration[],
  origins: Origins,
): ClassDescription<Node> {
  let calls: ReturnType<Findings['calls']> | undefined;
  const findings: Findings = {
    subject: node,
    decorators: new Map(),
    parameterDecorators: new Map(),
    calls: () => (calls ??= callsOnThis(node, origins)),
  };
  for (const { node: decorator, target, onParameter } of decorations) {
    const uses = onParameter ? findings.parameterDecorators : findings.decorators;
    uses.set(target, [...(uses.get(target) ?? []), readDecorator(decorator, origins)]);
  }

  const { body } = node.class;
  const members: MemberReading[] = [];
  let constructor: Node<'Constructor'> | undefined;
  for (const member of body) {
    const { type } = member;
    if (type === 'TsIndexSignature' || type === 'EmptyStatement' || type === 'StaticBlock')
      continue;
    if (type === 'Constructor' && member.body) constructor = member;
    members.push(new MemberReading(member, findings));
  }
  const statement =
    node.type === 'ClassDeclaration' || node.parent!.type === 'ExportDefaultDeclaration';
  return {
    node,
    name: node.identifier?.value,
    inferredName: inferName(node),
    statement,
    inLoop: isInLoop(node),
    derived: !!node.class.superClass,
    awaits: !statement && awaits(node),
    yields: !statement && yields(node),
    staticsReachClass: body.some((member) => reachesClass(staticCodeOf(member), node)),
    decorators: findings.decorators.get(node) ?? [],
    members,
    ownConstructor: constructor && {
      node: constructor,
      shadowsClass: shadowsClass(constructor, node),
      exits: exitsOf(constructor),
      hasUsing: hasUsing(constructor),
      hasParameterProperties: constructor.params.some(({ type }) => type === 'TsParameterProperty'),
    },
  };
}

function readDecorator(node: Node<'Decorator'>, origins: Origins): DecoratorUse<Node> {
  const expression = unwrap(node.expression);
  const call = expression.type === 'CallExpression' ? expression : undefined;
  const origin = origins.of(call?.callee ?? expression);
  return {
    node,
    start: node.span.start,
    origin,
    args: call && readArguments(call),
  };
}

export function readArguments(call: Node<'CallExpression'>): Argument<Node>[] {
  return call.arguments.map(({ expression: argument, spread }) => ({
    node: argument,
    spread: !!spread,
    get contextual() {
      return isContextual(argument);
    },
    get names() {
      return spread ? undefined : propertyNames(unwrap(argument));
    },
  }));
}

function propertyNames(node: Node): string[] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const names = node.properties.map((property) => {
    if (property.type === 'SpreadElement') return undefined;
    const key = property.type === 'Identifier' ? property : property.key;
    return key.type === 'Computed' ? undefined : literalKey(key);
  });
  return names.every((name) => name !== undefined) && !names.includes('__proto__')
    ? names
    : undefined;
}

function isInLoop(node: Node): boolean {
  for (let at = node.parent; at; at = at.parent)
    if (/^(For(In|Of)?|(Do)?While)Statement$/.test(at.type)) return true;
  return false;
}

function inferName(subject: ClassNode): ClassDescription<Node>['inferredName'] {
  const node = outermost(subject);
  const parent = node.parent!;
  const nameOf = (target: Node): string =>
    target.type === 'BindingIdentifier' ? target.id.value : '';
  switch (parent.type) {
    case 'ExportDefaultDeclaration':
    case 'ExportDefaultExpression':
      return 'default';
    case 'KeyValueProperty':
    case 'ClassProperty':
    case 'PrivateProperty':
    case 'AutoAccessor': {
      const key = readKey(parent.key as Member['key']);
      if (key.kind === 'computed') return { key: key.node };
      return (key.kind === 'private' ? '#' : '') + key.name;
    }
    case 'VariableDeclarator':
      return nameOf(parent.id);
    case 'AssignmentPatternProperty':
      return nameOf(parent.key);
    case 'AssignmentPattern':
      return nameOf(parent.left);
    case 'AssignmentExpression':
      return /^(|&&|\|\||\?\?)=$/.test(parent.operator) ? nameOf(parent.left) : '';
    default:
      return '';
  }
}

function staticCodeOf(member: Node): Node | undefined {
  switch (member.type) {
    case 'StaticBlock':
      return member;
    case 'ClassProperty':
    case 'PrivateProperty':
    case 'AutoAccessor':
      return member.isStatic ? member.value : undefined;
    default:
      return undefined;
  }
}

function reachesClass(code: Node | undefined, { identifier }: ClassNode): boolean {
  if (!code) return false;
  const names = ['this', 'eval', ...(identifier ? [identifier.value] : [])];
  return (
    code.all('ThisExpression').length + code.all('Super').length > 0 ||
    names.some((name) => code.spellings(name).length > 0)
  );
}
