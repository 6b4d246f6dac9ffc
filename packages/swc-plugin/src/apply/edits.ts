import type { Edit, Hole, Plan } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import type { Item } from '../ast/schema.ts';
import type { Tree } from '../ast/tree.ts';
import { EMPTY_LIST, bool, list, spanAt, type Bytes } from '../cbor.ts';
import {
  importsOf,
  isMethod,
  unwrap,
  type ClassNode,
  type Member,
  type Method,
} from '../read/syntax.ts';
import { Changes } from './changes.ts';
import { Renderer, withSpan } from './render.ts';
import type { Templates } from './template.ts';

type Split = Extract<Edit<Node>, { kind: 'splitMember' }>;

export interface Output {
  program: Bytes;
  /** SWC prints no comment whose node has gone. */
  commentMoves: [from: number, to: number][];
}

function startOf(node: Node): number {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return node.class.span.start;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return node.function.span.start;
    default:
      // What the layout does not describe has no span that we can read.
      return (node as Partial<Node<'EmptyStatement'>>).span?.start ?? 0;
  }
}

/** Where code that belongs to a node maps to: the name of a class or member, or else its start. */
function positionOf(node: Node): number {
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    return startOf(node.identifier ?? node);
  }
  const isMember = node.parent?.type === 'Class' && node.shape.places.key !== undefined;
  return startOf(isMember ? (node as Member).key : node);
}

/** SWC keeps comments by position, so the code that takes a span also gets those. */
function spanning(span: Bytes, items: Item[]): Item[] {
  for (const [at, { type, bytes }] of items.entries()) {
    const placed = withSpan(bytes, span);
    if (placed !== bytes) return items.with(at, { type, bytes: placed });
  }
  return items;
}

export function applyPlan(tree: Tree, templates: Templates, { marker, edits }: Plan<Node>): Output {
  const { schema, program } = tree;
  const changes = new Changes(schema);
  const render = new Renderer(schema, templates, marker, changes);
  const commentMoves: Output['commentMoves'] = [];
  const codeAt = (node: Node, code: Hole<Node>) => (): Item[] =>
    render.items(positionOf(node), code);

  function insertBefore(statement: Node, items: () => Item[]): void {
    changes.replace(statement, () => [...items(), ...changes.itemsAt(statement)]);
  }

  function split({ node, parameters, body, key }: Split): Item[] {
    const member = node as Method;
    const own = member.function;
    const position = positionOf(member);
    const isGetter = member.kind === 'getter';
    const returnType = changes.field(own, 'returnType');
    const stmts = render.field(position, 'Statement[]', body);
    const wrapper = schema.build('Function', {
      params: render.field(position, 'Parameter[]', parameters),
      decorators: changes.field(own, 'decorators'),
      body: list(schema.build('FunctionBody', { stmts })),
      returnType: isGetter ? returnType : undefined,
    });
    const type = (key as { kind?: string }).kind === 'private' ? 'PrivateMethod' : 'ClassMethod';
    const keySlot = schema.slot(type === 'PrivateMethod' ? 'PrivateName' : 'PropertyName');
    // The user's body is the function that coverage counts, so its head has a place.
    const method = schema.build(type, {
      span: spanAt(position),
      key: schema.placeAll(
        keySlot,
        spanning(spanAt(position), render.items(position, key, keySlot)),
      ),
      function: changes.write(own, {
        decorators: EMPTY_LIST,
        returnType: isGetter ? EMPTY_LIST : returnType,
      }),
      kind: schema.word('MethodKind', 'method'),
      isStatic: bool(member.isStatic),
    });
    return [
      { type: member.type, bytes: changes.write(member, { function: wrapper }) },
      { type, bytes: method },
    ];
  }

  function addPrelude(code: Hole<Node>): void {
    const isDirective = (node: Node): boolean =>
      node.type === 'ExpressionStatement' && node.expression.type === 'StringLiteral';
    const first = importsOf(program)[0] ?? program.body.find((node) => !isDirective(node))!;
    // Pragmas such as `@jsx` count only at the top of the file.
    const start = startOf(first);
    const span = spanAt(start, first.type === 'ImportDeclaration' ? first.span.end : start);
    insertBefore(first, () => spanning(span, render.items(start, code)));
  }

  for (const edit of edits) {
    switch (edit.kind) {
      case 'replaceExpression':
        changes.replace(edit.node, codeAt(edit.node, edit.code));
        break;
      case 'replaceStatement':
      case 'replaceMember':
      case 'replaceDecorator': {
        const { node, code } = edit;
        const span = changes.field(node as Member, 'span');
        changes.replace(node, () => spanning(span, render.items(positionOf(node), code)));
        break;
      }
      case 'addAfter': {
        const { node } = edit;
        const added = codeAt(node, edit.code);
        changes.replace(node, () => [...changes.itemsAt(node), ...added()]);
        break;
      }
      case 'removeDecorator': {
        const holder = edit.node.parent!;
        let owner = holder.type === 'Function' || holder.type === 'Class' ? holder.parent! : holder;
        if (owner.parent!.type.startsWith('Export') && holder.type === 'Class')
          owner = owner.parent!;
        commentMoves.push([startOf(edit.node), startOf(owner)]);
        changes.remove(edit.node);
        break;
      }
      case 'addDecorator': {
        const { node } = edit;
        const holder = isMethod(node) ? node.function : ((node as ClassNode).class ?? node);
        changes.add(holder, 'decorators', 'end', codeAt(node, edit.code));
        break;
      }
      case 'splitMember':
        changes.replace(edit.node, () => split(edit));
        break;
      case 'redirectCall': {
        const call = edit.node as Node<'CallExpression'>;
        const own = unwrap(call.callee);
        const start = startOf(own.type === 'MemberExpression' ? own.property : own);
        changes.replace(own, () => spanning(spanAt(start), render.items(start, edit.callee)));
        // SWC maps no closing parenthesis, so what follows the call has its last argument's place.
        const closing = spanAt(call.span.end - 1, call.span.end);
        changes.add(call, 'arguments', 'end', () =>
          spanning(closing, render.items(start, edit.added)),
        );
        break;
      }
      case 'nameClass':
        changes.set(edit.node as ClassNode, 'identifier', () =>
          render.field(positionOf(edit.node), 'Identifier?', edit.name),
        );
        break;
      case 'addMembers': {
        const subject = edit.node as ClassNode;
        changes.add(subject.class, 'body', 'start', codeAt(subject, edit.first));
        changes.add(subject.class, 'body', 'end', codeAt(subject, edit.last));
        break;
      }
      case 'startBody':
      case 'endBody': {
        const { node } = edit;
        const { body } = isMethod(node) ? node.function : (node as Node<'Constructor'>);
        changes.add(
          body!,
          'stmts',
          edit.kind === 'startBody' ? 'start' : 'end',
          codeAt(node, edit.code),
        );
        break;
      }
      case 'declareBefore': {
        const { node } = edit;
        const statement = node.parent!.type.startsWith('Export') ? node.parent! : node;
        insertBefore(statement, codeAt(node, edit.code));
        break;
      }
      case 'addPrelude':
        addPrelude(edit.code);
        break;
      case 'removeImport': {
        // The prelude has the comments of the first import.
        if (edit.node !== importsOf(program)[0]) {
          const body: Node[] = program.body;
          const next = body[body.indexOf(edit.node) + 1];
          if (next) commentMoves.push([startOf(edit.node), startOf(next)]);
        }
        changes.remove(edit.node);
        break;
      }
      default:
        edit satisfies never;
    }
  }
  const bytes = schema.place(schema.slot('Program'), program.type, changes.write(program));
  return { program: bytes, commentMoves: commentMoves.filter(([from, to]) => to && from !== to) };
}
