import { guardDepth } from '@cachedprop/core';
import { MagicString } from 'magic-string';
import { field, list, type Node } from '../../front-end/ast.ts';
import type { Text } from '../../front-end/text.ts';
import { chainMaps, editsOf, splitInlineMap, withInlineMap } from '../../maps.ts';
import { parse } from '../../rewrite.ts';
import { Origins } from './origins.ts';

/** SWC's CommonJS output, open for edits. */
export interface Compiled {
  program: Node;
  text: Text;
  origins: Origins;
  output: MagicString;
  /** Whether this is an identifier of that name, which the file does not declare. */
  isGlobal(node: Node | undefined, name: string): boolean;
}

export type Edit = (compiled: Compiled) => void;

/** Closes one gap between SWC's output and another compiler's. It gives no edit if there is no gap. */
export type Correction = (code: string, origins: Origins) => Edit | undefined;

/** Applies the corrections to code with an inline map. The code is parsed once at most. */
export function correct(compiled: string, filename: string, corrections: Correction[]): string {
  const { code, map } = splitInlineMap(compiled);
  const origins = new Origins(code, map);
  const edits = corrections.flatMap((correction) => correction(code, origins) ?? []);
  if (!edits.length) return compiled;

  // A last statement that is surely a global shows which scope number the globals have.
  const file = { source: `${code}\n;undefined`, filename };
  const { program, text } = parse(file, { syntax: 'ecmascript', jsx: true });
  const probe = list(program, 'body').findLast(({ type }) => type === 'ExpressionStatement')!;
  const globalScope = field<number>(expressionOf(probe), 'ctxt');
  const body = list(program, 'body').filter((statement) => text.start(statement) < code.length);
  const output = new MagicString(code);
  const isGlobal: Compiled['isGlobal'] = (node, name) =>
    nameOf(node) === name && field<number>(node, 'ctxt') === globalScope;
  guardDepth(file, () => {
    for (const edit of edits) edit({ program: { body } as Node, text, origins, output, isGlobal });
  });

  const edited = editsOf(output);
  if (!edited) return compiled;
  return map ? withInlineMap(`${edited.code}\n`, chainMaps(edited.map, map)) : edited.code;
}

export const nameOf = (node: Node | undefined): string | undefined =>
  node?.type === 'Identifier' ? field<string>(node, 'value') : undefined;

export const expressionOf = (statement: Node): Node =>
  statement.type === 'ExpressionStatement' ? field(statement, 'expression')! : statement;

export const argumentsOf = (call: Node): Node[] =>
  list(call, 'arguments').map((argument) => field(argument, 'expression')!);

/** What a statement loads, if it is a `require` that is bare, inside a helper or given a name. */
export function requiredBy(statement: Node): string | undefined {
  let node: Node | undefined =
    field(list(statement, 'declarations')[0], 'init') ?? expressionOf(statement);
  while (node?.type === 'CallExpression') {
    const argument: Node | undefined = argumentsOf(node)[0];
    if (nameOf(field(node, 'callee')) === 'require')
      return argument?.type === 'StringLiteral' ? field<string>(argument, 'value') : undefined;
    node = argument;
  }
  return undefined;
}
