import { MagicString } from 'magic-string';
import { bindingOf, field, forEachChild, list, unwrap, type Node } from '../front-end/ast.ts';
import { chainMaps, editsOf, splitInlineMap, withInlineMap } from '../maps.ts';
import { parse } from '../rewrite.ts';

const GLOBALS = '@jest/globals';
const HOISTED = /^(mock|unmock|deepUnmock|enableAutomock|disableAutomock)$/;

const nameOf = (node: Node | undefined): string | undefined =>
  node?.type === 'Identifier' ? field<string>(node, 'value') : undefined;

const expressionOf = (statement: Node): Node =>
  statement.type === 'ExpressionStatement' ? field(statement, 'expression')! : statement;

/** `require('@jest/globals')`, bare or inside an interop helper. */
function requiresGlobals(node: Node | undefined): boolean {
  if (node?.type !== 'CallExpression') return false;
  const argument = field(list(node, 'arguments')[0], 'expression');
  return nameOf(field(node, 'callee')) === 'require'
    ? field<string>(argument, 'value') === GLOBALS
    : requiresGlobals(argument);
}

/** Whether this is a chain of calls on `jest`, with one in it that has to come first. */
function mustComeFirst(node: Node, isJest: (node: Node) => boolean): boolean {
  let found = false;
  while ((node = unwrap(node)).type === 'CallExpression') {
    const callee = field(node, 'callee')!;
    if (callee.type !== 'MemberExpression') return false;
    found ||= HOISTED.test(nameOf(field(callee, 'property')) ?? '');
    node = field(callee, 'object')!;
  }
  return found && isJest(node);
}

/**
 * Moves `jest.mock` and its kin to the top of their block, in compiled CommonJS, where `jest` comes
 * from `@jest/globals`. SWC does that only for the global.
 */
export function hoistImportedJest(compiled: string, filename: string): string {
  const { code: source, map } = splitInlineMap(compiled);
  if (!source.includes(GLOBALS)) return compiled;
  const { program, text } = parse({ source, filename }, { syntax: 'ecmascript', jsx: true });

  const declaratorOf = (statement: Node): Node | undefined => list(statement, 'declarations')[0];
  const imports = list(program, 'body').filter((statement) =>
    requiresGlobals(field(declaratorOf(statement), 'init')),
  );
  const modules = new Set<string>();
  const jests = new Set<string>();
  for (const statement of imports) {
    const id = field(declaratorOf(statement), 'id')!;
    if (id.type === 'Identifier') modules.add(bindingOf(id));
    for (const property of list(id, 'properties')) {
      const key = field(property, 'key');
      if (nameOf(key) === 'jest') jests.add(bindingOf(field(property, 'value') ?? key!));
    }
  }
  const isJest = (node: Node): boolean =>
    node.type === 'MemberExpression'
      ? nameOf(field(node, 'property')) === 'jest' && modules.has(bindingOf(field(node, 'object')!))
      : jests.has(bindingOf(node));

  const output = new MagicString(source);
  const visit = (node: Node): void => {
    const statements = list(node, node === program ? 'body' : 'stmts');
    const calls = statements.filter((each) => mustComeFirst(expressionOf(each), isJest));
    const first = node === program && calls.length ? [...imports, ...calls] : calls;
    // Directives stay at the top, and so does what is in order already.
    let at = statements.findIndex((each) => expressionOf(each).type !== 'StringLiteral');
    for (const statement of first) {
      if (statement === statements[at]) at++;
      else output.move(text.start(statement), text.end(statement), text.start(statements[at]!));
    }
    forEachChild(node, visit);
  };
  visit(program);
  const edited = editsOf(output);
  if (!edited) return compiled;
  return map ? withInlineMap(edited.code, chainMaps(edited.map, map)) : edited.code;
}
