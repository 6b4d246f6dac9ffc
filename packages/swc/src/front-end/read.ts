import { PACKAGE, type FileDescription } from '@cachedprop/core';
import { decoratorsOf, field, forEachChild, functionOf, isClass, list, type Node } from './ast.ts';
import { Origins } from './origin.ts';
import { findCalls, type Candidate } from './read-body.ts';
import { ClassReader, readArguments } from './read-class.ts';
import type { Text } from './text.ts';

export interface Reading extends Pick<
  FileDescription<Node>,
  'esm' | 'classes' | 'imports' | 'importCalls'
> {
  /** The nodes around each class, outermost first. */
  ancestors: Map<Node, Node[]>;
  /** The calls that are the body of an `if`, a loop or a label, with no braces. */
  loneStatements: Set<Node>;
}

/** Visits, children first, the nodes that `wanted` accepts along with all around them. */
function walk(
  root: Node,
  wanted: (node: Node) => boolean,
  leave: (node: Node, ancestors: Node[]) => void,
): void {
  const ancestors: Node[] = [];
  const visit = (node: Node): void => {
    if (node !== root && !wanted(node)) return;
    ancestors.push(node);
    forEachChild(node, visit);
    ancestors.pop();
    leave(node, ancestors);
  };
  visit(root);
}

/** The name that a decorator or a call starts with: `cp` in `@cp.cached()`. */
function firstName(root: Node): string | undefined {
  let node: Node | undefined = root;
  while (node && node.type !== 'Identifier') {
    node = field(node, 'expression') ?? field(node, 'callee') ?? field(node, 'object');
  }
  return field<string>(node, 'value');
}

function allDecorators(node: Node): Node[] {
  const members = list(node, 'body');
  const parameters = members.flatMap((member) => list(functionOf(member), 'params'));
  return [node, ...members, ...parameters].flatMap(decoratorsOf);
}

/** Most of a file has no decorator in it, so each walk enters only nodes with the text it wants. */
export function readProgram(program: Node, text: Text): Reading {
  const ancestors = new Map<Node, Node[]>();
  walk(program, text.mentions(['@']), (node, around) => {
    if (isClass(node)) ancestors.set(node, [...around]);
  });

  const declarations = list(program, 'body').filter(
    (node) => node.type === 'ImportDeclaration' && !field(node, 'typeOnly'),
  );
  const ours = declarations.filter(
    (node) => field<string>(field(node, 'source'), 'value') === PACKAGE,
  );
  const localsOf = (node: Node): Node[] =>
    list(node, 'specifiers').map((specifier) => field(specifier, 'local')!);
  const nameOf = (identifier: Node): string => field<string>(identifier, 'value')!;
  const imported = ours.flatMap(localsOf).map(nameOf);
  const names = new Set(imported);
  const calls = new Map<Node, Candidate[]>();
  const loneStatements = new Set<Node>();
  for (const node of ancestors.keys()) {
    for (const member of list(node, 'body')) {
      calls.set(member, findCalls(member));
      for (const call of calls.get(member)!) {
        names.add(firstName(call.node) ?? 'require');
        if (call.lone) loneStatements.add(call.node);
      }
    }
    for (const decorator of allDecorators(node)) names.add(firstName(decorator) ?? 'require');
  }

  const origins = new Origins();
  const counts = new Map<string, number>();
  const ofImports: Node[] = [];
  declarations.forEach((node) => origins.note(node));
  walk(program, text.mentions(['require', ...names]), (node, around) => {
    origins.note(node);
    // An optional call is the `base` of a chain.
    const isCall = node.type === 'CallExpression' && field(around.at(-1), 'base') !== node;
    if (isCall && imported.includes(firstName(node) ?? '')) ofImports.push(node);
    // By name, since SWC does not resolve references in types. A property name has no scope.
    if (node.type === 'Identifier' && 'ctxt' in node) {
      counts.set(nameOf(node), (counts.get(nameOf(node)) ?? 0) + 1);
    }
  });

  const reader = new ClassReader(text, origins, calls);
  return {
    esm: declarations.length > 0,
    classes: [...ancestors].map(([node, around]) => reader.read(node, around)),
    // The specifier itself is one occurrence.
    imports: ours.map((node) => ({
      node,
      references: localsOf(node).reduce((sum, local) => sum + counts.get(nameOf(local))! - 1, 0),
    })),
    importCalls: () =>
      ofImports.flatMap((node) => {
        const origin = origins.of(field(node, 'callee')!);
        return origin ? { node, origin, args: readArguments(node) } : [];
      }),
    ancestors,
    loneStatements,
  };
}
