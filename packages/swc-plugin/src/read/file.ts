import { PACKAGE, type FileDescription, type ImportCall, type SourceFile } from '@cachedprop/core';
import type { Node } from '../ast/node.ts';
import type { Tree } from '../ast/tree.ts';
import { CELL } from '../protocol.ts';
import { readArguments, readClass, type Decoration } from './class.ts';
import { Origins } from './origin.ts';
import { importsOf, outermost, type ClassNode } from './syntax.ts';

export type Reading = Omit<FileDescription<Node>, keyof SourceFile | 'importSources'>;

export function readFile({ program, memory }: Tree): Reading {
  const origins = new Origins(program);
  const declarations = importsOf(program).filter(({ typeOnly }) => !typeOnly);
  const ours = declarations.filter(({ source }) => source.value === PACKAGE);
  const privateNames = new Set(program.all('PrivateName').map(({ value }) => `#${value}`));
  return {
    mentions: (text) => memory.find(text) >= 0,
    spells: (name) =>
      name[0] === '#' ? privateNames.has(name) : program.spellings(name).length > 0,
    esm: declarations.length > 0,
    classes: [...decorationsByClass(program)]
      .sort(([a], [b]) => a.cell(CELL.end) - b.cell(CELL.end))
      .map(([node, decorations]) => readClass(node, decorations, origins)),
    imports: ours.map((node) => ({ node, references: countReferences(node, program) })),
    importCalls: () =>
      ours
        .flatMap(({ specifiers }) => specifiers)
        .flatMap(({ local }) => program.identifiers(local.value))
        .sort((a, b) => a.number - b.number)
        .flatMap((name) => callStartingWith(name, origins) ?? []),
  };
}

function callStartingWith(start: Node, origins: Origins): ImportCall<Node> | undefined {
  const callee = outermost(start);
  const node = callee.parent!;
  if (node.type === 'MemberExpression') return callStartingWith(node, origins);
  if (node.type !== 'CallExpression') return undefined;
  const origin = origins.of(callee);
  return origin && { node, origin, args: readArguments(node) };
}

function decorationsByClass(program: Node): Map<ClassNode, Decoration[]> {
  const classes = new Map<ClassNode, Decoration[]>();
  for (const node of program.all('Decorator')) {
    let target = node.parent!;
    const onParameter = target.type === 'Parameter' || target.type === 'TsParameterProperty';
    if (onParameter) target = target.parent!;
    if (target.type === 'Function' || target.type === 'Class') target = target.parent!;
    const isClass = node.parent!.type === 'Class';
    // The parser also takes decorators on the parameters of a function that is no member.
    if (!isClass && target.parent!.type !== 'Class') continue;
    const subject = (isClass ? target : target.parent!.parent) as ClassNode;
    if (!classes.has(subject)) classes.set(subject, []);
    classes.get(subject)!.push({ node, target, onParameter });
  }
  return classes;
}

/** By name, since the layout does not describe types. A property's name refers to nothing. */
function countReferences(declaration: Node<'ImportDeclaration'>, program: Node): number {
  return declaration.specifiers
    .flatMap(({ local }) => program.spellings(local.value))
    .filter((node) => !node || (node.type === 'Identifier' && !declaration.contains(node))).length;
}
